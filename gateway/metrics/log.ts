import { destination, type DestinationStream, type Logger, pino } from 'pino'
import type { LogLevel } from './log-levels.js'

/** For each level, so that a flood of one cannot hide another. */
export const MAX_LINES_PER_SECOND = 500
const MAX_BUFFERED_BYTES = 1024 * 1024

let dropped = 0

export function droppedLogLines(): number {
  return dropped
}

/** Written from another thread. If its reader stalls, lines are dropped and trading goes on. */
function standardError(): DestinationStream {
  const stream = destination({ fd: 2, sync: false, maxLength: MAX_BUFFERED_BYTES })
  return stream.on('drop', () => dropped++).on('error', () => dropped++)
}

/** One JSON object a line. */
export function createLog(
  level: LogLevel,
  stream = standardError(),
  clock: { now(): number } = performance,
): Logger {
  const written = new Map<number, number>()
  let second = 0
  const admits = (severity: number): boolean => {
    const now = Math.floor(clock.now() / 1000)
    if (now !== second) written.clear()
    second = now
    const count = (written.get(severity) ?? 0) + 1
    written.set(severity, count)
    return count <= MAX_LINES_PER_SECOND
  }
  return pino(
    {
      level,
      base: null,
      hooks: {
        logMethod(parts, write, severity) {
          if (admits(severity)) write.apply(this, parts)
          else dropped++
        },
      },
    },
    stream,
  )
}
