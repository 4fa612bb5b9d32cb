import { signal } from '@preact/signals'
import { useEffect, useState } from 'preact/hooks'
import { ApiError, type Method, request } from './http.js'
import { isLive, session } from './session.js'

/** Rises after each change that this page makes, so that every view reads again. */
const changes = signal(0)

async function asSession(method: Method, path: string, body?: object): Promise<Response> {
  const who = session.value
  if (who === undefined) return request(method, path, body)
  const attempt = async (renew: boolean): Promise<Response> =>
    request(method, path, body, { authorization: `Bearer ${await who.token(renew)}` })
  return attempt(false).catch((error: unknown) => {
    if (error instanceof ApiError && error.status === 401) return attempt(true)
    throw error
  })
}

/** Builds a path whose values are escaped: url`/v1/members/${name}`. */
export function url(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent))
}

export async function api<Answer>(method: Method, path: string, body?: object): Promise<Answer> {
  const answer = await (await asSession(method, path, body)).json()
  if (method !== 'GET') changes.value++
  return answer
}

/** Saves a route's answer as a file. */
export async function download(path: string, name: string): Promise<void> {
  const href = URL.createObjectURL(await (await asSession('GET', path)).blob())
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

export interface Reading<Answer> {
  readonly data?: Answer | undefined
  readonly error?: Error | undefined
}

/** Reads a route now, after each change or new `cue`, and every so often. With no path, nothing. */
export function useApi<Answer>(path: string | undefined, everyMs = 3000, cue = 0): Reading<Answer> {
  const [reading, setReading] = useState<Reading<Answer> & { path?: string }>({})
  useEffect(() => {
    if (path === undefined || !isLive.value) return undefined
    let timer: ReturnType<typeof setTimeout> | undefined
    let isWanted = true
    const read = async (): Promise<void> => {
      const next = await api<Answer>('GET', path).then(
        (data) => ({ data }),
        (error: Error) => ({ error }),
      )
      if (!isWanted) return
      setReading({ path, ...next })
      timer = setTimeout(read, everyMs)
    }
    void read()
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [path, everyMs, cue, changes.value, isLive.value])
  return reading.path === path ? reading : {}
}
