import { formatDay } from '../calendar/days.js'
import type { Agent } from '../members/agent.js'
import { notify } from '../operations/messages.js'
import { formatEuros } from '../risk/valuation.js'
import type { MarketState } from '../state.js'
import type { Day } from '../units.js'
import { type Bill, bookOf, remember } from './books.js'
import { sum, toCents, toMoney } from './money.js'
import type { Note, NoteLine } from './note.js'

const NOTES_KEPT = 20

export function publishNote(state: MarketState, agent: Agent, note: Note): void {
  const { id, version, kind, due } = note
  remember(bookOf(state, agent.name).notes, id, state.day, NOTES_KEPT)
  state.report.publish({ type: 'noted', note })
  const name = `${kind} note ${id}${version > 1 ? `, version ${version},` : ''}`
  const when = `${formatDay(due)}${kind === 'debit' ? ' at 10:00' : ''}`
  const amount = formatEuros(Math.abs(toCents(note.total)))
  notify(state, agent, `Your ${name} comes to ${amount}, due by ${when}.`)
}

/** A later version keeps the earlier lines, and adds its own (Spot §6.3.3.2). */
export function reissue(
  state: MarketState,
  agent: Agent,
  bill: Bill,
  added: readonly NoteLine[],
  due: Day = bill.note.due,
): void {
  const lines = [...bill.note.lines, ...added]
  bill.outstanding += toCents(toMoney(sum(added.map(({ amount }) => amount))))
  bill.note = {
    ...bill.note,
    version: bill.note.version + 1,
    issued: state.day,
    due,
    venue: state.settings.invoicing,
    holder: agent.particulars,
    lines,
    total: toMoney(sum(lines.map(({ amount }) => amount))),
  }
  publishNote(state, agent, bill.note)
}
