import { formatDay } from '../../core/calendar/days.js'
import { Decimal } from '../../core/clearing/money.js'
import type { Note } from '../../core/clearing/note.js'
import { tag } from '../facturae/markup.js'
import { euros, facts, page, parties, table } from './page.js'

const COLUMNS = ['Description', 'Reference', 'Amount, €']

function instructionOf({ id, kind, due, total, venue, holder }: Note): string {
  const amount = new Decimal(total).abs()
  if (amount.isZero()) return 'There is nothing to pay or to collect.'
  const [money, day] = [`€${euros(amount)}`, formatDay(due)]
  return kind === 'debit'
    ? `Pay ${money} into ${venue.iban} by 10:00, Madrid time, on ${day}. Quote ${id}.`
    : `${money} is to be paid into ${holder.iban} on ${day}.`
}

/** One version of a debit or credit note (Spot §6.3.3). */
export function notePage(note: Note): string {
  const { period, lines } = note
  const rows = lines.map((line) => [line.description, line.reference, euros(line.amount)])
  return page(
    `${note.kind === 'debit' ? 'Debit' : 'Credit'} note ${note.id}`,
    facts({
      Agent: note.agent,
      Version: String(note.version),
      Issued: formatDay(note.issued),
      Due: formatDay(note.due),
      Period: `${formatDay(period.from)} to ${formatDay(period.to)}`,
    }),
    parties({ 'Issued by': note.venue, 'Account holder': note.holder }),
    table(COLUMNS, rows, { 'Net amount': note.total }),
    tag('p', tag('strong', instructionOf(note))),
    tag('p', 'The agent pays positive amounts, and collects negative ones.'),
    note.version > 1 && tag('p', 'This version replaces the earlier ones.'),
  )
}
