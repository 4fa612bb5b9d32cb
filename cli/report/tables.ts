import { formatDay } from '../../core/calendar/days.js'
import { isTradeNews, tradeOf } from '../../core/feeds/recipients.js'
import { eicFor } from '../../core/members/former-eics.js'
import { type Day, formatPrice, type Price } from '../../core/units.js'
import type { Reference } from '../../persistence/reports/reference.js'
import { type Cell, csvHeader, csvLine, Figure } from '../../proto/reports/csv.js'
import type { Movement } from '../../proto/reports/movement.js'
import type { EicLookup } from '../../proto/reports/notifications.js'
import type { ReportJob } from './kinds.js'
import type { Output, OutputFile } from './output.js'

/** A CSV file for each day that has rows, as `trades-2027-01-12.csv`. Rows come in order of day. */
export class DailyTable<Row> {
  private current: { readonly day: Day; readonly file: OutputFile } | undefined
  private readonly cells: ((row: Row) => Cell)[]

  constructor(
    private readonly out: Output,
    private readonly name: string,
    private readonly columns: Readonly<Record<string, (row: Row) => Cell>>,
  ) {
    this.cells = Object.values(columns)
  }

  add(day: Day, row: Row): void {
    if (this.current?.day !== day) {
      this.close()
      this.current = { day, file: this.out.open(`${this.name}-${formatDay(day)}.csv`) }
      this.current.file.write(csvHeader(Object.keys(this.columns)))
    }
    this.current.file.write(csvLine(this.cells.map((cell) => cell(row))))
  }

  close(): void {
    this.current?.file.close()
    this.current = undefined
  }
}

export function priceCell(price: Price | null): Cell {
  return price === null ? null : new Figure(formatPrice(price))
}

export function eicsIn(reference: Reference): EicLookup {
  return (agent, trade) => eicFor(reference.agent(agent), trade)
}

/** Spot's trades and cancellations up to the last day. Any of them may deliver within the range. */
export function* spotMovements({
  journal,
  days,
}: ReportJob): Generator<Movement & { reference: Reference }> {
  for (const { event, time, day, reference } of journal.events(
    { from: 0, to: days.to },
    { orders: false },
  )) {
    if (!isTradeNews(event)) continue
    const delivery = reference.product(tradeOf(event).product)
    if (delivery.segment === 'spot') yield { event, time, day, delivery, reference }
  }
}
