import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify'
import type { Place } from '../../core/operations/operation.js'
import { ARCHIVE_UNAVAILABLE, isArchiveFault } from '../../persistence/archive/fault.js'
import { QueueFullError } from '../../persistence/worker-queue.js'
import { BusyError } from '../front-door/attempts.js'

/** A fault in an uploaded file. Lines count from 1, and in a workbook are the sheet's rows. */
export interface FileFault {
  readonly sheet?: string | undefined
  readonly line?: number | undefined
  readonly column?: string | undefined
  readonly message: string
}

interface FilePlace {
  readonly errors: readonly FileFault[]
}

/** A route throws it to refuse a request. The client reads `reason` and `message`. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    readonly reason: string,
    message: string,
    /** Which part of the input is at fault. */
    readonly place: Place | FilePlace = {},
  ) {
    super(message)
  }
}

function refusalFor(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error
  if (error instanceof BusyError || error instanceof QueueFullError) {
    return new HttpError(429, 'throttled', error.message)
  }
  if (isArchiveFault(error)) return new HttpError(503, 'archived', ARCHIVE_UNAVAILABLE)
  const { statusCode = 500, code = '' } = error as Partial<FastifyError>
  if (statusCode >= 500) return undefined
  if (statusCode === 413) return new HttpError(413, 'too_large', 'The body is too large')
  if (statusCode === 415) {
    return new HttpError(415, 'bad_request', 'Send the body as application/json')
  }
  // A parser's own words may quote the request, and so a password.
  const message = code.includes('JSON') ? 'The body is not valid JSON' : 'The request is malformed'
  return new HttpError(statusCode, 'bad_request', message)
}

/** Every failure has one shape. The cause of an unexpected one goes to the log alone. */
export function sendError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const refusal = refusalFor(error)
  if (refusal === undefined || isArchiveFault(error)) {
    request.log.error({ err: error }, 'An HTTP request failed')
  }
  const { status, reason, message, place } =
    refusal ?? new HttpError(500, 'internal_error', 'The venue could not answer')
  if (status === 401) reply.header('www-authenticate', 'Bearer')
  if (status === 429) reply.header('retry-after', '1')
  reply.code(status).send({ reason, message, ...place })
}
