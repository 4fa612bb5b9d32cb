import { jsonLines } from './cli.js'

const ORDER_EVENTS = ['auction', 'trade', 'rejected', 'removed', 'resting']
const TOLD = ['event', 'id', 'buy', 'sell', 'quantity', 'price', 'reason']

/** What `replay --json` printed about orders, in a few words a line. */
export function story(stdout, { times = false } = {}) {
  return jsonLines(stdout)
    .filter(({ event }) => ORDER_EVENTS.includes(event))
    .map((line) => [times && line.time.slice(11, 16), ...TOLD.map((field) => line[field])])
    .map((words) => words.filter(Boolean).join(' '))
}
