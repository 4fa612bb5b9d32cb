import { dayOf, MEMBERS, productsAt } from './market.js'

const BY = { login: 'operator', role: 'operator', agents: [] }

function payments(world) {
  const through = dayOf(world.marketTime) - 1
  return { rows: MEMBERS.map(({ agent }) => ({ agent, through })) }
}

/** An operation that the market's operator might perform now. */
export function randomOperation(world) {
  const product = world.pick(productsAt(world.marketTime))
  const minutes = 5 + world.random(40)
  const { agent } = world.pick(MEMBERS)
  const guarantee = { agent, id: `g${world.random(5)}`, amount: 1_000_00, account: 'spot' }
  const [name, input] = world.pick([
    ['recordPayments', payments(world)],
    ['recordPayments', payments(world)],
    ['setGuarantees', { rows: [guarantee] }],
    ['callAuction', { product, minutes, reason: 'News' }],
    ['interruptTrading', { product, minutes, reason: 'A fault' }],
  ])
  return { type: 'operation', name, input, by: BY }
}
