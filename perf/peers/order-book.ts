import { type IProcessOrder, type LimitOrderOptions, OrderBook, Side } from 'nodejs-order-book'
import type { Engine, Trade } from '../core/engine.js'
import type { Step } from '../workloads/workload.js'

/** The package does not export its enumeration of these. */
const IMMEDIATE_OR_CANCEL = 'IOC' as LimitOrderOptions['timeInForce']

interface Request {
  readonly action: 'limit' | 'modify' | 'cancel'
  readonly order: LimitOrderOptions
}

/** nodejs-order-book, with its journal and its self-trade prevention off. */
export function orderBookEngine(steps: readonly Step[]): Engine {
  const requests = steps.map(toRequest)
  return {
    name: 'nodejs-order-book',
    open(onTrade) {
      const book = new OrderBook()
      return (index) => {
        const { action, order } = requests[index]
        if (action === 'cancel') {
          book.cancel(order.id)
          return
        }
        const result = action === 'limit' ? book.limit(order) : book.modify(order.id, order)
        if (onTrade !== undefined) tradesOf(order, result).forEach(onTrade)
      }
    },
  }
}

function toRequest({ command, firstId: id }: Step): Request {
  const side = command.side === 'buy' ? Side.BUY : Side.SELL
  if (command.type === 'cancel') {
    return { action: 'cancel', order: { id, side, size: 0, price: 0, timeInForce: undefined } }
  }
  const timeInForce = command.orderType === 'fak' ? IMMEDIATE_OR_CANCEL : undefined
  const order = { id, side, size: command.quantity, price: command.price, timeInForce }
  return { action: command.replaces === '' ? 'limit' : 'modify', order }
}

/** The result names the orders filled and the one part-filled, the incoming order among them. */
function tradesOf(incoming: LimitOrderOptions, result: IProcessOrder): Trade[] {
  const { done, partial, partialQuantityProcessed } = result
  const fills = partial === null ? done : [...done, { ...partial, size: partialQuantityProcessed }]
  return fills
    .filter(({ id }) => id !== incoming.id)
    .map((resting) => {
      const [buy, sell] = incoming.side === Side.BUY ? [incoming, resting] : [resting, incoming]
      const price = 'price' in resting ? resting.price : NaN
      return { buy: buy.id, sell: sell.id, price, quantity: resting.size }
    })
}
