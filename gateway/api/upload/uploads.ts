import type { FastifyInstance } from 'fastify'
import { WorkerQueue } from '../../../persistence/worker-queue.js'
import { lineName, quoted } from '../../../proto/tables/messages.js'
import { type FileFault, HttpError } from '../../http/errors.js'
import type { Route } from '../route.js'
import type { Upload } from './read-upload.js'

export const MAX_FILE_BYTES = 16 * 1024 * 1024
const MOST_WAITING = 4
/** What clients call a table file. Its content alone decides how it is read. */
const FILE_TYPES = [
  'text/csv',
  'text/tab-separated-values',
  'application/octet-stream',
  'application/vnd.ms-excel',
  'application/vnd.oasis.opendocument.spreadsheet',
  'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
]

export interface UploadJob {
  readonly command: string
  readonly content: Uint8Array
  /** The input that came in the path and the query. */
  readonly rest: object
}

export function describeFault({ sheet, line, column, message }: FileFault): string {
  if (line === undefined) return message
  const place = [
    sheet && `sheet ${quoted(sheet)}`,
    lineName({ sheet }, line),
    column && `column ${column}`,
  ]
  return `${place.filter(Boolean).join(', ')}: ${message}`
}

function refusal(status: number, reason: string, errors: readonly FileFault[]): HttpError {
  return new HttpError(status, reason, describeFault(errors[0]), { errors })
}

/** Table files, read and checked in another thread. */
export class Uploads {
  private readonly queue = new WorkerQueue<UploadJob, Upload>(
    new URL('worker.js', import.meta.url),
    MOST_WAITING,
  )

  /** Lets the routes of this scope take a file, which reaches them as a Buffer. */
  accept(scope: FastifyInstance): void {
    const options = { parseAs: 'buffer', bodyLimit: MAX_FILE_BYTES } as const
    scope.addContentTypeParser(FILE_TYPES, options, (_request, body, done) => done(null, body))
    scope.addHook('onClose', () => this.queue.close())
  }

  /** Hands the file's rows to `perform`. Any refusal names the file's line and column. */
  async run(
    { command }: Route,
    content: Buffer,
    rest: object,
    perform: (input: Record<string, unknown>) => Promise<unknown>,
  ): Promise<unknown> {
    const upload = await this.queue.run({ command, content, rest })
    if ('errors' in upload) throw refusal(400, 'bad_request', upload.errors)
    try {
      return await perform(upload.input)
    } catch (error) {
      if (!(error instanceof HttpError) || 'errors' in error.place) throw error
      const { row, field } = error.place
      if (row === undefined) throw error
      const { sheet, lines } = upload
      const fault = { sheet, line: lines[row], column: field, message: error.message }
      throw refusal(error.status, error.reason, [fault])
    }
  }
}
