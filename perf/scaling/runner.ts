import { type AuctionOrder, clearAuction } from '../../core/auction/clearing.js'
import { BenchError } from '../bench-error.js'
import { collectGarbage, offer } from '../child.js'
import { LOT, MIDDLE, seededRandom, TICK } from '../workloads/workload.js'
import { StandingBook } from './standing-book.js'

const COMMANDS_AT_A_TIME = 500
const AUCTION_TICKS = 750
const AON_EVERY = 10
const SMALL_BOOK = 1000

/** Does some of the work, and gives how many commands or orders it was, and its milliseconds. */
let work: () => [count: number, elapsed: number]
/** Kept here, so that the collector leaves it while it is weighed. */
let book: StandingBook

function timed(action: () => void): number {
  const start = performance.now()
  action()
  return performance.now() - start
}

function liveBytes(): number {
  // The second collection waits for the first one's array buffers to be freed.
  collectGarbage()
  collectGarbage()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return heapUsed + arrayBuffers
}

function passOrders(total: number): void {
  while (book.ids < total) book.apply(book.draw(COMMANDS_AT_A_TIME))
}

const methods = {
  book(size: number): void {
    book = new StandingBook(size)
    book.fill()
    work = () => {
      const commands = book.draw(COMMANDS_AT_A_TIME)
      return [commands.length, timed(() => book.apply(commands))]
    }
  },

  auction(size: number): void {
    const random = seededRandom()
    const orders = Array.from({ length: size }, (_, index): AuctionOrder => ({
      side: random(2) === 0 ? 'buy' : 'sell',
      price: MIDDLE + random(AUCTION_TICKS) * TICK,
      open: (1 + random(100)) * LOT,
      orderType: index % AON_EVERY === 0 ? 'aon' : 'simple',
    }))
    const clear = (): void => {
      const result = clearAuction(orders, { method: 'mibgas', lot: LOT, tick: TICK })
      let traded = 0
      for (const { quantity } of result.matches) traded += quantity
      if (traded === 0 || traded !== result.quantity)
        throw new BenchError(`The auction's trades add up to ${traded}.`)
    }
    work = () => [size, timed(clear)]
  },

  /** Works for at least this long, and gives the commands or orders a second. */
  rate(seconds: number): number {
    let [total, milliseconds] = [0, 0]
    while (milliseconds < seconds * 1000) {
      const [count, elapsed] = work()
      total += count
      milliseconds += elapsed
    }
    return (total * 1000) / milliseconds
  },

  bytesPerRestingOrder(size: number): number {
    book = new StandingBook(size)
    const before = liveBytes()
    book.fill()
    return (liveBytes() - before) / size
  },

  /** The growth after the first tenth of the orders, in a book that stays small. */
  bytesPerId(orders: number): number {
    book = new StandingBook(SMALL_BOOK)
    book.fill()
    passOrders(orders / 10)
    const [before, ids] = [liveBytes(), book.ids]
    passOrders(orders)
    return (liveBytes() - before) / (book.ids - ids)
  },
}

export type ScalingRunner = typeof methods
offer(methods)
