import { readJournal } from './auditor.js'
import { MEMBERS, productsAt } from './market.js'

const BY = { login: 'operator', role: 'operator', agents: [] }
const RECENT_BATCHES = 60

/** Small, so that limits still bind. A reference that is drawn again counts once. */
function payments(world) {
  const rows = MEMBERS.map(({ agent }) => ({
    agent,
    amount: 200_00,
    reference: `${agent}-${world.random(1000)}`,
  }))
  return { rows }
}

/** A recent trade, as the API would find it in the journal. */
function tradeRecord(world, disk) {
  const steps = readJournal(disk, Math.max(1, disk.lastBatchNumber() - RECENT_BATCHES))
  const events = steps.flatMap((step) => step.events)
  const trade = world.pick(events.filter(({ type }) => type === 'trade'))
  if (trade === undefined) return undefined
  const fills = events.filter((event) => event.type === 'filled' && event.trade === trade.trade)
  return { trade, time: trade.time, fills }
}

/** An operation that the market's operator might perform now. */
export function randomOperation(world, disk) {
  const reason = 'Simulated'
  const record = world.oneIn(4) ? tradeRecord(world, disk) : undefined
  if (record !== undefined) return operation('cancelTradeAsOperator', { record, reason })
  const product = world.pick(productsAt(world.marketTime))
  const segment = world.pick(['spot', 'futures'])
  const minutes = 5 + world.random(40)
  const { agent } = world.pick(MEMBERS)
  const guarantee = { agent, id: `g${world.random(5)}`, amount: 1_000_00, account: 'spot' }
  const auction = { open: world.oneIn(2), randomClose: world.oneIn(2) }
  const [name, input] = world.pick([
    ['recordPayments', payments(world)],
    ['recordPayments', payments(world)],
    ['recordPayments', payments(world)],
    ['setGuarantees', { rows: [guarantee] }],
    ['callAuction', { product, minutes, reason }],
    ['interruptTrading', { ...(world.oneIn(2) ? { product } : { segment }), minutes, reason }],
    ['resumeTrading', { segment }],
    ['setAuctionSettings', { segment, kind: world.pick(['opening', 'event']), ...auction }],
    [
      'setVolatilityTrigger',
      { segment, trigger: world.oneIn(4) ? { percent: 50, minutes } : undefined },
    ],
    ['changeTimetable', { segment, from: 'tomorrow', auctionOpens: 480 + minutes, reason }],
  ])
  return operation(name, input)
}

function operation(name, input) {
  return { type: 'operation', name, input: JSON.parse(JSON.stringify(input)), by: BY }
}
