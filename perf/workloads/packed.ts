import { cancelCommand, orderCommand } from '../../core/commands.js'
import { AGENTS, PRODUCT, SPOT_PRODUCT, type Step } from './workload.js'

const WORDS = 9
const KINDS = ['simple', 'fak', 'cancel'] as const
const PRODUCTS = [PRODUCT, SPOT_PRODUCT]
const NO_ID = -1

const packId = (id: string): number => (id === '' ? NO_ID : Number(id.slice(1)))
const unpackId = (number: number): string => (number === NO_ID ? '' : `o${number}`)

/** Steps as numbers, to hand to another process. Ids must be `o` and a number. */
export function packSteps(steps: readonly Step[]): Int32Array {
  const words = new Int32Array(steps.length * WORDS)
  steps.forEach(({ command, firstId }, index) => {
    const kind = command.type === 'cancel' ? command.type : command.orderType
    const head = [KINDS.findIndex((each) => each === kind), AGENTS.indexOf(command.agent)]
    words.set([...head, packId(command.id), packId(firstId)], index * WORDS)
    if (command.type === 'cancel') return
    const { replaces, product, side, price, quantity } = command
    const terms = [PRODUCTS.indexOf(product), Number(side === 'buy'), price, quantity]
    words.set([packId(replaces), ...terms], (index + 1) * WORDS - terms.length - 1)
  })
  return words
}

export function unpackSteps(words: Int32Array): Step[] {
  return Array.from({ length: words.length / WORDS }, (_, index): Step => {
    const row = words.subarray(index * WORDS, (index + 1) * WORDS)
    const [kind, sender, own, first, replaced, product, buys, price, quantity] = row
    const [orderType, agent, id] = [KINDS[kind], AGENTS[sender], unpackId(own)]
    const firstId = unpackId(first)
    if (orderType === 'cancel') return { command: cancelCommand({ agent, id }), firstId }
    const command = orderCommand({
      agent,
      id,
      replaces: unpackId(replaced),
      product: PRODUCTS[product],
      side: buys ? 'buy' : 'sell',
      orderType,
      quantity,
      price,
    })
    return { command, firstId }
  })
}
