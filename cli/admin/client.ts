import { request as plainRequest } from 'node:http'
import { request as tlsRequest } from 'node:https'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { InputError } from '../../proto/input-error.js'
import { unreachable } from './advice.js'
import { askPassword, type Target } from './target.js'

export interface ApiRequest {
  readonly method: string
  /** With its query. */
  readonly path: string
  /** A Buffer is a table file. */
  readonly body?: object | undefined
  readonly retryKey?: string | undefined
}

export interface ApiAnswer {
  readonly status: number
  readonly body: Record<string, unknown>
}

const RETRY_DELAYS_MS = [250, 1000, 2000, 4000]
const TIMEOUT_MS = 60_000
const PASSING_STATUSES = [429, 502, 503, 504]
const PASSING_FAULTS = ['ECONNRESET', 'ECONNREFUSED', 'EPIPE', 'ETIMEDOUT']
/** It admits no name that leads out of the current directory. */
const ATTACHMENT = /^attachment; filename="(\w[\w.-]*)"$/
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

function parsed(body: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(body) as object) }
  } catch {
    throw new Error('the answer is not JSON')
  }
}

/** Calls a venue as one login. It tries again whenever that cannot do a thing twice. */
export class ApiClient {
  private password: string | undefined

  constructor(private readonly target: Target) {
    this.password = target.password
  }

  async call(request: ApiRequest, isPublic: boolean): Promise<ApiAnswer> {
    const venue = await this.send({ method: 'GET', path: '/v1/venue' }).catch((error: Error) => {
      throw unreachable(this.target, error)
    })
    if (venue.status !== 200) return venue
    if (venue.body.sandbox === true) this.password = ''
    if (!isPublic) this.password ??= await askPassword(this.target.login)
    this.checkPrivacy()
    for (let attempt = 0; ; attempt++) {
      const isLast = attempt === RETRY_DELAYS_MS.length
      try {
        const answer = await this.sendLoggedIn(request)
        if (isLast || !PASSING_STATUSES.includes(answer.status)) return answer
      } catch (error) {
        const { code = '', message } = error as NodeJS.ErrnoException
        if (isLast || !PASSING_FAULTS.includes(code)) throw this.unanswered(request, message)
      }
      await sleep(RETRY_DELAYS_MS[attempt])
    }
  }

  private checkPrivacy(): void {
    const { protocol, hostname } = this.target.url
    if (!this.password || protocol === 'https:' || LOOPBACK.test(hostname)) return
    throw new InputError('A password would cross the network in the clear. Use an https address.')
  }

  private unanswered({ retryKey }: ApiRequest, cause: string): Error {
    const advice = `. It may have taken effect: repeat it with --idempotency-key ${retryKey}`
    return new Error(`no answer from ${this.target.url.origin}: ${cause}${retryKey ? advice : ''}`)
  }

  /** Each attempt logs in afresh, as a restart ends every token. */
  private async sendLoggedIn(request: ApiRequest): Promise<ApiAnswer> {
    if (this.password === undefined) return this.send(request)
    const body = { login: this.target.login, password: this.password }
    const access = await this.send({ method: 'POST', path: '/v1/tokens', body })
    return access.status === 200 ? this.send(request, String(access.body.token)) : access
  }

  private send({ method, path, body, retryKey }: ApiRequest, token?: string): Promise<ApiAnswer> {
    const { url, tls } = this.target
    const isFile = Buffer.isBuffer(body)
    const headers = {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(retryKey && { 'idempotency-key': retryKey }),
      ...(body && { 'content-type': isFile ? 'text/csv' : 'application/json' }),
    }
    const fullPath = url.pathname.replace(/\/$/, '') + path
    const options = { method, path: fullPath, headers, timeout: TIMEOUT_MS, ...tls }
    return new Promise((resolve, reject) => {
      const request = (url.protocol === 'https:' ? tlsRequest : plainRequest)(url, options)
      request.on('error', reject)
      request.on('timeout', () =>
        request.destroy(Object.assign(new Error('it took too long'), { code: 'ETIMEDOUT' })),
      )
      request.on('response', (response) => {
        const status = response.statusCode ?? 0
        const name = ATTACHMENT.exec(response.headers['content-disposition'] ?? '')?.[1]
        // A proxy's own page of excuses is not JSON.
        const read = (answer: string): ApiAnswer['body'] => {
          if (status > 500) return { message: `The venue is not available (${status}).` }
          return name === undefined ? parsed(answer) : { name, text: answer }
        }
        text(response)
          .then((answer) => resolve({ status, body: read(answer) }))
          .catch(reject)
      })
      request.end(isFile ? body : JSON.stringify(body))
    })
  }
}
