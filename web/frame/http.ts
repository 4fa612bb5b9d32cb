/** The venue's refusal, or `unreachable` if it gave no answer. */
export class ApiError extends Error {
  constructor(
    readonly reason: string,
    message: string,
    readonly status = 0,
  ) {
    super(message)
  }
}

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE'

const PATIENCE_MS = 30_000

/** Resolves only with a success. */
export async function request(
  method: Method,
  path: string,
  body?: object,
  headers: Record<string, string> = {},
): Promise<Response> {
  const response = await fetch(path, {
    method,
    headers: body === undefined ? headers : { ...headers, 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE_MS),
  }).catch(() => {
    throw new ApiError('unreachable', 'The venue did not answer.')
  })
  if (response.ok) return response
  const { reason = 'failed', message = response.statusText } = await response
    .json()
    .catch(() => ({}))
  throw new ApiError(reason, message, response.status)
}
