import { availableParallelism, cpus, loadavg, release, totalmem, type } from 'node:os'
import type { Machine } from './format.js'

/** Call it before the run, whose own load would otherwise count. */
export function thisMachine(): Machine {
  return {
    processor: cpus()[0]?.model ?? 'unknown processor',
    cores: availableParallelism(),
    memoryBytes: totalmem(),
    system: `${type()} ${release()} ${process.arch}`,
    node: process.versions.node,
    loadAverage: loadavg()[0],
  }
}
