import { batch, computed, signal } from '@preact/signals'
import { CierzoError, Client, type ConnectionState } from '../../proto/client/browser.js'
import { ApiError, request } from './http.js'
import { recall, remember } from './storage.js'

export type Role = 'operator' | 'agent' | 'broker' | 'technical_manager' | 'ccp'

export interface Venue {
  readonly sandbox: boolean
  readonly wsPort: number
  readonly wsUrl?: string
}

/** The password stays in this page's memory alone, to renew the token when the venue restarts. */
export interface Session {
  readonly login: string
  readonly role: Role
  readonly agents: readonly string[]
  readonly readOnly: boolean
  /** A token for the API; with `renew`, a new one. */
  token(renew?: boolean): Promise<string>
  logInAgain(): Promise<void>
}

type Grant = Omit<Session, 'token' | 'logInAgain'> & { readonly token: string }

const SANDBOX_LOGIN_KEY = 'cierzo.sandboxLogin'
const RETRY_MS = 1000

export const venue = signal<Venue | undefined>(undefined)
/** Unset for the public. */
export const session = signal<Session | undefined>(undefined)
/** The agent that the screen is working for: one of the session's, or empty. */
export const agent = signal('')
/** The public has one too, which follows only products and prices. */
export const client = signal<Client | undefined>(undefined)
/** Rises with each new client, so that no view outlives the one that it follows. */
export const clientSerial = signal(0)
export const connection = signal<ConnectionState>('connecting')
/** Why the connection last ended, or could not be made. */
export const closedBecause = signal('')
/** While this is false, what is on the screen is stale and nothing may be sent. */
export const isLive = computed(() => connection.value === 'connected')
/** The market's time, to the second. */
export const marketTime = signal<number | undefined>(undefined)

setInterval(() => {
  if (isLive.value && client.value) marketTime.value = 1000 * Math.floor(client.value.time / 1000)
}, 250)

async function grant(login: string, password: string): Promise<Grant> {
  return (await request('POST', '/v1/tokens', { login, password })).json()
}

function isRefusal(error: unknown): error is ApiError {
  return error instanceof ApiError && error.status === 401
}

function socketAddress(): string {
  const scheme = location.protocol === 'https:' ? 'wss' : 'ws'
  return venue.value?.wsUrl ?? `${scheme}://${location.hostname}:${venue.value?.wsPort}`
}

/** A refused password ends the connection. The client would retry any other failure for ever. */
async function socketToken(who: Session): Promise<string> {
  return who.token(true).catch((error: unknown) => {
    throw isRefusal(error) ? new CierzoError(error.reason, error.message) : error
  })
}

function show(who: Session | undefined, next: Client | undefined): void {
  const old = client.value
  batch(() => {
    session.value = who
    if (!who?.agents.includes(agent.value)) agent.value = who?.agents.at(0) ?? ''
    connection.value = next?.state ?? 'connecting'
    client.value = next
    clientSerial.value++
  })
  void old?.close()
}

/** The page changes only once the new connection stands, so a failure leaves it as it was. */
async function connect(who: Session | undefined): Promise<void> {
  const next = new Client({
    wsUrl: socketAddress(),
    heartbeatSeconds: 2,
    ...(who && { login: who.login, token: () => socketToken(who) }),
  })
  await next.connect()
  const hasLoggedInMeanwhile = who === undefined && client.value !== undefined
  if (hasLoggedInMeanwhile) return next.close()
  next.on('state', (state, cause) => {
    if (client.value !== next) return
    closedBecause.value = cause?.message ?? ''
    connection.value = state
  })
  show(who, next)
}

/** Tries until the page has a connection, be it from this or from a log-in. */
async function keepTrying(open: () => Promise<void>): Promise<void> {
  while (client.value === undefined) {
    closedBecause.value = await open().then(
      () => '',
      (error: Error) => error.message,
    )
    if (client.value === undefined) await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
  }
}

export async function logIn(login: string, password = ''): Promise<void> {
  const granted = await grant(login, password)
  let latest = granted.token
  const token = async (renew = false): Promise<string> =>
    renew ? (latest = (await grant(login, password)).token) : latest
  await connect({ ...granted, token, logInAgain: () => logIn(login, password) })
  if (venue.value?.sandbox) remember('sessionStorage', SANDBOX_LOGIN_KEY, login)
}

/** The login's data leaves the screen at once, whether or not the venue answers. */
export function logOut(): Promise<void> {
  closedBecause.value = ''
  show(undefined, undefined)
  return keepTrying(() => connect(undefined))
}

/** After a connection has closed for good. The login's rights may have changed, so it asks again. */
export async function reconnect(): Promise<void> {
  return session.value ? session.value.logInAgain() : logOut()
}

/** A sandbox opens logged in, and a real market on its public page. */
export function openPage(): Promise<void> {
  return keepTrying(async () => {
    venue.value = await (await request('GET', '/v1/venue')).json()
    if (!venue.value?.sandbox) return connect(undefined)
    await logIn(recall('sessionStorage', SANDBOX_LOGIN_KEY) ?? 'TRADER').catch((error: unknown) => {
      if (isRefusal(error)) return connect(undefined)
      throw error
    })
  })
}
