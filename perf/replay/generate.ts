// Writes an order file to standard output, for measuring `cierzo replay`: see docs/replay.md.
import { pipeline } from 'node:stream/promises'
import { Command, InvalidArgumentError, Option } from 'commander'
import { type FlowShape, ID_STYLES, MIXES, OrderFlow } from './order-flow.js'

const WRITE_SIZE = 64 * 1024

function count(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text)
  throw new InvalidArgumentError('Give a whole number from 1 to 999999999.')
}

function* pieces(lines: Iterable<string>): Generator<string> {
  let piece = ''
  for (const line of lines) {
    piece += `${line}\n`
    if (piece.length < WRITE_SIZE) continue
    yield piece
    piece = ''
  }
  yield piece
}

const shape = new Command('generate')
  .description('write an order file; the same flags always give the same file')
  .option('--rows <n>', 'how many rows', count, 1_000_000)
  .option('--days <n>', 'how many trading days share them', count, 1)
  .option('--agents <n>', 'how many agents', count, 200)
  .addOption(new Option('--mix <name>', 'what the rows do').choices(MIXES).default('trading'))
  .addOption(new Option('--ids <style>', 'the ids').choices(ID_STYLES).default('counted'))
  .option('--seed <n>', 'another seed gives another file', count, 1)
  .parse()
  .opts<FlowShape>()

try {
  await pipeline(pieces(new OrderFlow(shape).lines()), process.stdout)
} catch (error) {
  // A reader such as `head` may leave early.
  if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error
}
