import { setTimeout } from 'node:timers/promises'
import { BenchError } from '../bench-error.js'
import { offer } from '../child.js'

const PATHS = ['activity', 'trades', 'market']

export interface Queries {
  readonly port: number
  readonly login: string
  readonly perSecond: number
  readonly pageSize: number
}

let stopped = false
let reading = Promise.resolve(0)

async function ask<Answer>(url: string, request: RequestInit): Promise<Answer> {
  const response = await fetch(url, request).catch((error: Error) => {
    throw new BenchError(`A history query failed: ${error.message}`)
  })
  if (!response.ok) throw new BenchError(`A history query failed: ${await response.text()}`)
  return (await response.json()) as Answer
}

/** Gives the function that reads the next page of each history in turn, and counts its entries. */
async function open({ port, login, pageSize }: Queries): Promise<() => Promise<number>> {
  const api = `http://127.0.0.1:${port}/v1`
  const { token } = await ask<{ token: string }>(`${api}/tokens`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ login }),
  })
  const headers = { authorization: `Bearer ${token}` }
  const cursors = PATHS.map(() => '')
  let turn = 0
  return async () => {
    const index = turn++ % PATHS.length
    const url = `${api}/history/${PATHS[index]}?limit=${pageSize}${cursors[index]}`
    const page = await ask<{ entries: unknown[]; next: number; more: boolean }>(url, { headers })
    cursors[index] = page.more ? `&cursor=${page.next}` : ''
    return page.entries.length
  }
}

async function keepReading(read: () => Promise<number>, perSecond: number): Promise<number> {
  let entries = 0
  while (!stopped) entries += (await Promise.all([read(), setTimeout(1000 / perSecond)]))[0]
  return entries
}

const methods = {
  async start(queries: Queries): Promise<void> {
    const read = await open(queries)
    for (let page = 0; page < queries.perSecond; page++) await read()
    stopped = false
    reading = keepReading(read, queries.perSecond)
    // A failure is reported by `stop`.
    reading.catch(() => {})
  },

  /** Gives the number of entries read. */
  stop(): Promise<number> {
    stopped = true
    return reading
  },
}

export type HistoryReader = typeof methods
offer(methods)
