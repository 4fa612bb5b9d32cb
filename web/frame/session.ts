import { computed, signal } from '@preact/signals'
import { Client, type ConnectionState } from '../../proto/client/browser.js'
import { ApiError, request } from './http.js'

export type Role = 'operator' | 'agent' | 'broker' | 'technicalManager' | 'ccp'

export interface Venue {
  readonly sandbox: boolean
  readonly wsPort: number
}

/** The password stays in this page's memory alone, to renew the token when the venue restarts. */
export interface Session {
  readonly login: string
  readonly role: Role
  readonly agents: readonly string[]
  readonly readOnly: boolean
  /** A token for the API; with `renew`, a new one. */
  token(renew?: boolean): Promise<string>
}

type Grant = Omit<Session, 'token'> & { readonly token: string }

const SANDBOX_LOGIN_KEY = 'cierzo.sandboxLogin'
const RETRY_MS = 1000

export const venue = signal<Venue | undefined>(undefined)
/** Unset for the public. */
export const session = signal<Session | undefined>(undefined)
/** The agent that the screen is working for: one of the session's, or empty. */
export const agent = signal('')
/** The public has one too, which follows only products and prices. */
export const client = signal<Client | undefined>(undefined)
export const connection = signal<ConnectionState>('connecting')
/** Why the connection closed for good. */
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

async function connect(who: Session | undefined): Promise<void> {
  const scheme = location.protocol === 'https:' ? 'wss' : 'ws'
  const next = new Client({
    wsUrl: `${scheme}://${location.hostname}:${venue.value?.wsPort}`,
    heartbeatSeconds: 2,
    ...(who && { login: who.login, token: () => who.token(true) }),
  })
  const old = client.value
  client.value = undefined
  connection.value = 'connecting'
  await old?.close()
  await next.connect()
  next.on('state', (state, cause) => {
    if (client.value !== next) return
    connection.value = state
    closedBecause.value = cause?.message ?? ''
  })
  session.value = who
  agent.value = who?.agents.at(0) ?? ''
  connection.value = next.state
  client.value = next
}

export async function logIn(login: string, password = ''): Promise<void> {
  const granted = await grant(login, password)
  let latest = granted.token
  const token = async (renew = false): Promise<string> =>
    renew ? (latest = (await grant(login, password)).token) : latest
  await connect({ ...granted, token })
  if (venue.value?.sandbox) sessionStorage.setItem(SANDBOX_LOGIN_KEY, login)
}

export function logOut(): Promise<void> {
  return connect(undefined)
}

/** A sandbox opens logged in, and a real market on its public page. */
export async function openPage(): Promise<void> {
  try {
    venue.value = await (await request('GET', '/v1/venue')).json()
    if (venue.value?.sandbox) await logIn(sessionStorage.getItem(SANDBOX_LOGIN_KEY) ?? 'TRADER')
    else await logOut()
  } catch (error) {
    const isRefused = error instanceof ApiError && error.status === 401
    if (isRefused) return logOut()
    setTimeout(openPage, RETRY_MS)
  }
}
