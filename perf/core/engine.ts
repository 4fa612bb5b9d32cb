import type { Price, Quantity } from '../../core/units.js'
import { openMarket, type Step } from '../workloads/workload.js'

/** Orders go by their first ids. */
export interface Trade {
  readonly buy: string
  readonly sell: string
  readonly price: Price
  readonly quantity: Quantity
}

/** A matching engine with a workload's commands ready in its own form. */
export interface Engine {
  readonly name: string
  /** Opens an empty book, and gives the function that applies the command with an index. */
  open(onTrade?: (trade: Trade) => void): (index: number) => void
}

export function cierzoEngine(steps: readonly Step[]): Engine {
  const commands = steps.map(({ command }) => command)
  return {
    name: 'Cierzo',
    open(onTrade) {
      const firstIds = new Map(
        onTrade && steps.map(({ command, firstId }) => [command.id, firstId]),
      )
      const firstId = (id: string): string => firstIds.get(id) ?? id
      const market = openMarket()
      const { time } = market
      market.listen((event) => {
        if (event.type !== 'trade' || onTrade === undefined) return
        const { buy, sell, price, quantity } = event
        onTrade({ buy: firstId(buy.id), sell: firstId(sell.id), price, quantity })
      })
      return (index) => market.apply(commands[index], time)
    },
  }
}

export function listTrades(engine: Engine, commands: number): string[] {
  const trades: string[] = []
  let index = 0
  const apply = engine.open(({ buy, sell, price, quantity }) => {
    trades.push(`${buy}/${sell} ${quantity} at ${price}, on command ${index}`)
  })
  for (; index < commands; index++) apply(index)
  return trades
}
