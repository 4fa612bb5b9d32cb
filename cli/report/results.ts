import { formatDay } from '../../core/calendar/days.js'
import type { ClaimView } from '../../core/corrections/claims.js'
import { Reference } from '../../persistence/reports/reference.js'
import { formatMadridTime } from '../../proto/madrid-time.js'
import { Figure } from '../../proto/reports/csv.js'
import { SIDES } from '../../proto/reports/movement.js'
import {
  type Grouping,
  GROUPINGS,
  type ResultEntry,
  resultEntry,
  resultStatuses,
  type ResultTotal,
  ResultTotals,
} from '../../proto/reports/results.js'
import type { ReportJob } from './kinds.js'
import type { Output } from './output.js'
import { DailyTable, priceCell, spotMovements } from './tables.js'

type StatusOf = ReturnType<typeof resultStatuses>

const FILE_NAMES = {
  portfolio: 'portfolio',
  delivery_day: 'delivery-day',
  trading_day: 'trading-day',
}

/** As of the journal's end. */
function statuses({ journal }: ReportJob): StatusOf {
  const open = new Map<number, ClaimView>()
  let latest = new Reference()
  for (const { event, reference } of journal.events({ from: 0, to: Infinity }, { orders: false })) {
    latest = reference
    if (event.type !== 'performed' || event.denial || event.repeated) continue
    const claim = event.output as ClaimView
    if (event.name === 'submitClaim') open.set(claim.claim, claim)
    if (event.name === 'answerClaim') open.delete(claim.claim)
  }
  return resultStatuses(latest.day, latest.calendars, open.values())
}

function entryTable(out: Output, statusOf: StatusOf): DailyTable<ResultEntry> {
  return new DailyTable(out, 'results-trade', {
    agent: (row) => row.agent,
    time: (row) => formatMadridTime(row.time),
    type: (row) => row.type,
    trade: (row) => row.trade,
    portfolio: (row) => row.portfolio,
    product: (row) => row.product,
    phase: (row) => row.phase,
    side: (row) => row.side,
    price: (row) => priceCell(row.price),
    quantity: (row) => row.quantity,
    energy: (row) => row.energy,
    amount: (row) => new Figure(row.amount),
    status: (row) => statusOf([row.day]),
  })
}

function totalTable(out: Output, statusOf: StatusOf, by: Grouping): DailyTable<ResultTotal> {
  return new DailyTable<ResultTotal>(out, `results-${FILE_NAMES[by]}`, {
    agent: (row) => row.agent,
    day: (row) => formatDay(row.day),
    ...(by === 'portfolio' && {
      portfolio: (row: ResultTotal) => row.portfolio,
      product: (row: ResultTotal) => row.product,
      phase: (row: ResultTotal) => row.phase,
    }),
    bought: (row) => row.bought,
    sold: (row) => row.sold,
    obligations: (row) => new Figure(row.obligations),
    rights: (row) => new Figure(row.rights),
    net: (row) => new Figure(row.net),
    status: (row) => statusOf(row.tradingDays),
  })
}

export function writeResults(job: ReportJob): void {
  const { out, days } = job
  const statusOf = statuses(job)
  const entries = entryTable(out, statusOf)
  const groups = GROUPINGS.map((by) => ({ by, totals: new ResultTotals(by, days.from, days.to) }))
  for (const movement of spotMovements(job)) {
    for (const side of SIDES) {
      if (movement.day >= days.from) entries.add(movement.day, resultEntry(movement, side))
      for (const { totals } of groups) totals.add(movement, side)
    }
  }
  entries.close()
  for (const { by, totals } of groups) {
    const table = totalTable(out, statusOf, by)
    for (const row of totals.list()) table.add(row.day, row)
    table.close()
  }
}
