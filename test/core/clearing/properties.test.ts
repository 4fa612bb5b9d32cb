import fc from 'fast-check'
import t from 'tap'
import { formatDay } from '../../../core/calendar/days.js'
import { openBills, total } from '../../../core/clearing/books.js'
import { balanceOf } from '../../../core/clearing/ledger.js'
import { fromCents, toCents } from '../../../core/clearing/money.js'
import { viewDefaults } from '../../../core/clearing/views.js'
import { freeLimit, hasCommitments } from '../../../core/risk/account.js'
import { cashIn } from '../../../core/risk/ratings.js'
import { SettlementStory } from '../../support/settlement.js'

const NAMES = ['A', 'B', 'C', 'D']
const agentIn = (story, name) => story.market.agents.get(name)
const billsOf = (story, name) => story.market.view.clearing.books.get(name)?.bills ?? []
const pay = (story, agent, amount) =>
  amount > 0 && story.pay(agent, fromCents(amount), `p${story.history.length}`)

const ACTIONS = {
  trade(story, { agent, other, size }) {
    const quantity = Math.min(size, Math.floor(freeLimit(agentIn(story, agent).account) / 3700))
    const isBarred = [agent, other].some((name) => agentIn(story, name).disqualifications.length)
    if (agent !== other && quantity > 0 && !isBarred)
      story.trade(agent, other, `${quantity} @ 30.01`)
  },
  /** It takes a debt past the guarantees, which no order can. */
  rectify(story, { agent, other, size }) {
    const { books } = story.market.view.clearing
    const latest = (name, letter) =>
      [...(books.get(name)?.invoices.keys() ?? [])].findLast((id) => id.startsWith(letter))
    const sides = [
      { agent, invoice: latest(agent, 'C') },
      { agent: other, invoice: latest(other, 'V') },
    ]
    if (sides.some(({ invoice }) => invoice === undefined)) return
    const difference = { amount: size * 100_00, energy: 0, reason: 'A wrong price.' }
    for (const side of sides) story.must('rectifyInvoice', { ...side, ...difference })
  },
  paySome: (story, { agent, size }) => pay(story, agent, size * 10_01),
  payAll(story, { agent }) {
    const owed = billsOf(story, agent).map(({ outstanding }) => Math.max(0, outstanding))
    const defaults = viewDefaults(story.market.view).filter((each) => each.agent === agent)
    pay(story, agent, total([...owed, ...defaults.map(({ interest }) => interest)]))
  },
  release: (story, { agent }) => story.release(agent, formatDay(story.market.view.day - 1)),
  deposit(story, { agent, size }) {
    const cash = { id: `c${story.history.length}`, kind: 'cash', account: 'spot' }
    story.must('setGuarantees', { rows: [{ agent, amount: size * 50_00, ...cash }] })
  },
}

const action = fc.record({
  kind: fc.constantFrom('trade', 'trade', 'rectify', ...Object.keys(ACTIONS)),
  agent: fc.constantFrom(...NAMES),
  other: fc.constantFrom(...NAMES),
  size: fc.integer({ min: 1, max: 300 }),
})
const days = fc.array(fc.array(action, { maxLength: 3 }), { minLength: 35, maxLength: 35 })

function demand(holds, fault) {
  if (!holds) throw new Error(fault)
}

function audit(story) {
  const { view } = story.market
  const balance = (account, name) => toCents(balanceOf(view.clearing.ledger, account, name))
  for (const { name, account } of view.agents.values()) {
    const held = [
      ...account.retentions.map(({ amount }) => amount),
      ...billsOf(story, name).map(({ cut, toGuarantee }) => cut + toGuarantee),
    ]
    demand(account.withheld === total(held), `What is withheld from ${name} has no cause`)
    const cash = cashIn([...account.guarantees.values()])
    demand(balance('deposit', name) + cash === 0, `The cash of ${name} is not in the ledger`)
  }
  for (const { type, payment, note } of story.events) {
    const isUnexplained = note?.lines.some(({ description }) => description.startsWith('Other'))
    demand(!isUnexplained, `Note ${note?.id} has a line with no cause`)
    if (type !== 'paymentOrdered') continue
    const isInDefault = billsOf(story, payment.agent).some(({ arrears }) => arrears)
    demand(!isInDefault, `${payment.agent} is paid while it is in default`)
  }
}

function nextDay(story) {
  story.at(`${formatDay(story.market.view.day + 1)} 12:00`)
  audit(story)
}

t.test('whatever is traded, paid and missed, every account closes once all is paid', async (t) => {
  let cuts = 0
  const property = fc.property(days, (script) => {
    const story = new SettlementStory(Object.fromEntries(NAMES.map((name) => [name, '12000'])))
    for (const actions of script) {
      nextDay(story)
      for (const each of actions) ACTIONS[each.kind](story, each)
    }
    for (let day = 0; day < 28; day++) {
      nextDay(story)
      for (const agent of NAMES) ACTIONS.release(story, { agent })
      for (const agent of NAMES) ACTIONS.payAll(story, { agent })
    }
    demand(openBills(story.market.view).length === 0, 'A note is still open')
    demand(![...story.market.agents.values()].some(hasCommitments), 'An account is still open')
    cuts += story.all('noted').filter(({ note }) => note.lines.at(-1).kind === 'cut').length
  })
  fc.assert(property, { seed: 1, numRuns: 60, endOnFailure: true })
  t.ok(cuts > 0, 'some defaults reached the creditors')
})
