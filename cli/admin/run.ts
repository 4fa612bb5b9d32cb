import { randomUUID } from 'node:crypto'
import { fieldsOf, hasBody, pathParameters, writtenSchema } from '../../gateway/api/input.js'
import { RETRY_KEY, RETRY_KEY_RULE } from '../../gateway/api/retry-key.js'
import type { Route } from '../../gateway/api/route.js'
import { describeFault } from '../../gateway/api/upload/uploads.js'
import type { FileFault } from '../../gateway/http/errors.js'
import { InputError } from '../../proto/input-error.js'
import { printable } from '../table.js'
import { credentialsTried } from './advice.js'
import { type ApiAnswer, ApiClient, type ApiRequest } from './client.js'
import { readUserFile, saveFile } from './files.js'
import { flagOf, type Input } from './flags.js'
import { formatAnswer } from './print.js'
import { type Target, targetOf, type TargetOptions } from './target.js'

export interface AdminOptions extends TargetOptions {
  readonly json?: boolean
  readonly out?: string
  readonly idempotencyKey?: string
}

const BAD_INPUT_STATUSES = [400, 413]
const NOT_LOGGED_IN = 401

/** A mistake in a flag is told by the flag's name, before any password is asked for. */
function checkFlags(route: Route, input: Input): void {
  const fields = fieldsOf(writtenSchema(route.input))
  const faults = (route.input.safeParse(input).error?.issues ?? []).flatMap(({ path, message }) => {
    const [name, ...within] = path.map(String)
    if (route.imports && name === 'rows') return []
    if (!fields.has(name)) return [message]
    const flag = [flagOf(name), ...within].join(' ')
    return [name in input ? `${flag}: ${message}` : `${flag} is required`]
  })
  if (faults.length > 0) throw new InputError(faults.map(printable).join('\n'))
}

function requestFor(route: Route, input: Input, file: string | undefined): ApiRequest {
  const { method } = route
  const inPath = pathParameters(route)
  const path = route.path.replace(/:(\w+)/g, (_match, name: string) =>
    encodeURIComponent(String(input[name])),
  )
  const rest = Object.entries(input).filter(([name]) => !inPath.includes(name))
  if (hasBody(method) && file === undefined) return { method, path, body: Object.fromEntries(rest) }
  const query = new URLSearchParams()
  for (const [name, value] of rest)
    for (const item of [value].flat()) query.append(name, String(item))
  const body = file === undefined ? undefined : readUserFile(file)
  return { method, path: query.size > 0 ? `${path}?${query}` : path, body }
}

function refusalOf({ status, body }: ApiAnswer, file: string | undefined, target: Target): Error {
  const errors = body.errors as FileFault[] | undefined
  if (errors === undefined) {
    const message = printable(String(body.message))
    if (status === NOT_LOGGED_IN) return new Error(`${message}\n${credentialsTried(target)}`)
    return BAD_INPUT_STATUSES.includes(status) ? new InputError(message) : new Error(message)
  }
  const lines = errors.map((fault) => `${file}${fault.line ? ',' : ':'} ${describeFault(fault)}`)
  return new InputError([...lines.map(printable), 'Nothing was imported.'].join('\n'))
}

export async function runRoute(
  route: Route,
  input: Input,
  file: string | undefined,
  options: AdminOptions,
): Promise<void> {
  checkFlags(route, input)
  const retryKey = route.method === 'GET' ? undefined : (options.idempotencyKey ?? randomUUID())
  if (retryKey !== undefined && !RETRY_KEY.test(retryKey)) {
    throw new InputError(`--idempotency-key is ${RETRY_KEY_RULE}.`)
  }
  const request = { ...requestFor(route, input, file), retryKey }
  const target = targetOf(options)
  const answer = await new ApiClient(target).call(request, route.roles === 'public')
  const isFile = route.file !== undefined && answer.status === 200
  const body = isFile ? { saved: saveFile(answer.body, options.out) } : answer.body
  if (options.json) process.stdout.write(`${JSON.stringify(body)}\n`)
  if (answer.status !== 200) throw refusalOf(answer, file, target)
  if (!options.json) process.stdout.write(formatAnswer(body))
}
