// The auditor sees what the clients sent and received, and what the stores hold. It never looks
// into a running venue, and takes nothing from the product but the readers of a stored batch.
import { Batch } from '../../persistence/format/batch.js'
import { pick } from '../support/fix-text.js'
import { auditLimits } from './limits.js'
import { Violation } from './world.js'

const SURVIVES = 'every acknowledged order survives'
const ONCE = 'no report is lost or doubled'
const EXEC_TYPES = { accepted: '0', replaced: '5', filled: 'F', restated: 'D', undone: 'H' }

/** The journal as a list of commands, each with the events that it gave. */
export function readJournal(store, first = 1) {
  const steps = []
  for (let number = first; number <= store.lastBatchNumber(); number++) {
    const batch = new Batch(store.batch(number))
    const { record, streamsAt } = batch
    for (let at = streamsAt - batch.entries.length; at < streamsAt; at += record.readInt32LE(at)) {
      if (record[at + 4] === 0) steps.push({ batch: number, ...batch.commandAt(at), events: [] })
      else {
        const { event, time } = batch.eventAt(at)
        steps.at(-1).events.push({ ...event, time })
      }
    }
  }
  return steps
}

/** Before a venue serves from this store: does it reach each client's latest report? */
export function auditSurvival(store, clients) {
  for (const { login, received } of clients) {
    const execId = received.findLast((message) => 17 in message)?.[17]
    if (execId === undefined || holds(store, execId)) continue
    throw new Violation(SURVIVES, `${login} was sent ${execId}, which the journal lacks`)
  }
}

function holds(store, execId) {
  for (let number = store.lastBatchNumber(); number > 0; number--) {
    for (const { event } of new Batch(store.batch(number)).events()) {
      if (`${event.agent}-${event.sequence}` === execId) return true
    }
  }
  return false
}

/** Once every client has cancelled all its orders, and everything has arrived. */
export function audit(steps, clients) {
  for (const client of clients) {
    auditReports(steps, client)
    auditRequests(steps, client)
    auditOrders(client)
  }
  auditTrades(clients)
  auditLimits(steps)
}

function compare(check, login, atClient, inJournal) {
  for (let index = 0; index < Math.max(atClient.length, inJournal.length); index++) {
    const [has, stored] = [atClient[index] ?? 'nothing', inJournal[index] ?? 'nothing']
    if (has !== stored) throw new Violation(check, `${login} has ${has}; the journal, ${stored}`)
  }
}

/** What the manual says that an event's report holds. */
function expectedReport(event) {
  const { type, order, command } = event
  const execId = `17=${event.agent}-${event.sequence}`
  if (type === 'rejected') {
    const isNew = command.type === 'order' && command.replaces === ''
    return isNew ? `${execId}|150=8|37=NONE|14=0|151=0` : '35=9'
  }
  if (type === 'fillCancelled')
    return expectedReport({ ...event, type: 'undone', order: event.orderAfter })
  if (order === undefined || (type === 'restated' && !event.repriced)) return []
  const execType = EXEC_TYPES[type] ?? (event.reason === 'expired' ? 'C' : '4')
  const progress = `14=${order.filled}|151=${type === 'removed' ? 0 : order.open}`
  const report = `${execId}|150=${execType}|37=${event.agent}-${order.number}|${progress}`
  if (event.trade === undefined) return report
  return `${report}|527=${event.trade}|32=${event.quantity}|31=${(event.price / 1000).toFixed(2)}`
}

function auditReports(steps, { login, received }) {
  const events = steps.flatMap((step) => step.events).filter(({ agent }) => agent === login)
  const reports = received.flatMap((message) => {
    if (message[35] === '9') return '35=9'
    return message[35] === '8' ? pick(message, 17, 150, 37, 14, 151, 527, 32, 31) : []
  })
  compare(ONCE, login, reports, events.flatMap(expectedReport))
}

function auditRequests(steps, { login, sent }) {
  const commands = steps.map(({ command }) => command).filter(({ agent }) => agent === login)
  const stored = commands.flatMap((command) => command.requestId ?? command.id ?? [])
  const ids = sent.map(({ fields }) => /^117?=([^|]*)/.exec(fields)[1])
  compare('every request acts once, in order', login, ids, stored)
}

/** Each order's fills add up and respect its price, and it stays until a report ends it. */
function auditOrders({ login, received }) {
  const open = new Set()
  const totals = new Map()
  for (const report of received.filter((message) => message[35] === '8' && message[150] !== '8')) {
    const { 37: order, 150: execType, 54: side, 44: limit, 31: price, 32: quantity = 0 } = report
    const filled =
      (execType === '0' ? 0 : totals.get(order)) + (execType === 'H' ? -quantity : +quantity)
    totals.set(order, filled)
    if (filled !== Number(report[14]) || filled > Number(report[38])) {
      throw new Violation(
        ONCE,
        `the fills of ${order} come to ${filled}: ${pick(report, 17, 150, 14, 38)}`,
      )
    }
    if (
      execType === 'F' &&
      (side === '1' ? price - limit : limit - price) > 0 &&
      !(111 in report)
    ) {
      throw new Violation('limits hold', `${order} traded at ${price}, past its price of ${limit}`)
    }
    if (report[151] === '0') open.delete(order)
    else open.add(order)
  }
  if (open.size === 0) return
  throw new Violation(SURVIVES, `${login} never heard the end of ${[...open].join(', ')}`)
}

function auditTrades(clients) {
  const fills = clients.flatMap(({ received }) => received.filter((report) => report[150] === 'F'))
  const [bought, sold] = ['1', '2'].map((side) =>
    fills
      .filter((fill) => fill[54] === side)
      .sort((first, second) => first[527] - second[527])
      .map((fill) => pick(fill, 527, 55, 32, 31)),
  )
  for (let index = 0; index < Math.max(bought.length, sold.length); index++) {
    if (bought[index] === sold[index] && bought[index].startsWith(`527=${index + 1}|`)) continue
    throw new Violation('bought equals sold', `bought ${bought[index]}, sold ${sold[index]}`)
  }
}
