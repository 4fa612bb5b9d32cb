import { getHeapSpaceStatistics, getHeapStatistics } from 'node:v8'
import type { Market } from '../../core/market.js'

// When V8 runs out of heap it aborts the process, and nothing can catch that. So a replay looks
// first, and leaves room for the lists of open orders that a session's close makes.
const FULLEST_FOR_ROWS = 0.85
/** Writing a snapshot takes nearly as much again as the market does. */
const FULLEST_FOR_SNAPSHOT = 0.5
const MEBIBYTE = 2 ** 20

/** The limit counts three semi-spaces for young objects, of which the new space shows two. */
function oldGeneration(): { used: number; limit: number } {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics()
  const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space')
  return {
    used: used - (young?.space_used_size ?? 0),
    limit: limit - 1.5 * (young?.space_size ?? 0),
  }
}

function advice(limit: number): string {
  return `give Node more, as with NODE_OPTIONS=--max-old-space-size=${Math.round((2 * limit) / MEBIBYTE)}`
}

export function checkRoomForRows({ agents }: Market, line: number): void {
  const { used, limit } = oldGeneration()
  if (used < FULLEST_FOR_ROWS * limit) return
  const open = [...agents.values()].reduce((sum, { orders }) => sum + orders.openCount, 0)
  const held = `${open} open orders of ${agents.size} agents`
  throw new Error(`memory is full at line ${line}, with ${held}; ${advice(limit)}`)
}

export function checkRoomForSnapshot(): void {
  const { used, limit } = oldGeneration()
  if (used >= FULLEST_FOR_SNAPSHOT * limit) throw new Error(`memory is short; ${advice(limit)}`)
}
