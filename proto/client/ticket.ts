import { asCierzoError, CierzoError } from './error.js'
import type { Transport } from './transport.js'
import type { ClientOptions } from './types.js'

/** Where to connect, and the token to log on with. */
export interface Ticket {
  readonly url: URL
  readonly token: string
}

interface TokenAnswer {
  readonly token?: string
  readonly wsPort?: number
  readonly message?: string
}

function address(name: string, text: string | undefined, scheme: string): URL {
  const url = text !== undefined && URL.canParse(text) ? new URL(text) : undefined
  if (url?.protocol === `${scheme}:` || url?.protocol === `${scheme}s:`) return url
  throw new CierzoError('bad_request', `${name} must start with ${scheme}:// or ${scheme}s://`)
}

function parseAnswer(text: string): TokenAnswer {
  try {
    return JSON.parse(text) ?? {}
  } catch {
    return {}
  }
}

/** Asks for a fresh token each time, since tokens are short-lived and die with the venue. */
export async function getTicket(
  options: ClientOptions,
  transport: Transport,
  signal: AbortSignal,
): Promise<Ticket> {
  const { login, password, wsUrl } = options
  if (!login || options.token || (options.url === undefined && password === undefined)) {
    return { url: address('wsUrl', wsUrl, 'ws'), token: (await options.token?.()) ?? '' }
  }
  const venue = address('url', options.url, 'http')
  const route = new URL(`${venue.pathname.replace(/\/$/, '')}/v1/tokens`, venue)
  const { status, text } = await transport
    .post(route, JSON.stringify({ login, password }), signal)
    .catch((error: unknown) => {
      const { message } = asCierzoError(error, 'disconnected')
      throw new CierzoError('disconnected', `Cannot reach ${venue.origin}: ${message}`)
    })
  const { token, wsPort, message } = parseAnswer(text)
  if (token === undefined) {
    const reason = status === 401 || status === 403 ? 'not_authorised' : 'disconnected'
    throw new CierzoError(reason, message ?? `${route.href} gave no token (status ${status})`)
  }
  const named = `${venue.protocol.replace('http', 'ws')}//${venue.hostname}:${wsPort}`
  return { url: address('wsUrl', wsUrl ?? named, 'ws'), token }
}
