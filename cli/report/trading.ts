import { formatDay } from '../../core/calendar/days.js'
import type { TradeEvent } from '../../core/events.js'
import {
  goesToCcp,
  isFeedEvent,
  isTradeNews,
  productCodeOf,
  tradeOf,
} from '../../core/feeds/recipients.js'
import type { IndexEvent, PricesEvent } from '../../core/prices/events.js'
import type { Product } from '../../core/products/product.js'
import { deliveryDays } from '../../core/risk/valuation.js'
import { type Day, formatScaled } from '../../core/units.js'
import type { DatedEvent } from '../../persistence/reports/reader.js'
import { formatMadridTime } from '../../proto/madrid-time.js'
import { type CcpEntry, ccpEntry } from '../../proto/reports/ccp.js'
import { Figure } from '../../proto/reports/csv.js'
import type { ReportJob } from './kinds.js'
import { DailyTable, eicsIn, priceCell } from './tables.js'

const NO_ORDERS = { orders: false }

/** The operator's own record: every trade and cancellation, with its parties. */
export function writeTrades({ journal, days, out }: ReportJob): void {
  const table = new DailyTable<{ dated: DatedEvent; trade: TradeEvent; product: Product }>(
    out,
    'trades',
    {
      type: ({ dated }) => dated.event.type,
      time: ({ dated }) => formatMadridTime(dated.time),
      trade: ({ trade }) => trade.trade,
      segment: ({ product }) => product.segment,
      product: ({ product }) => product.code,
      phase: ({ trade }) => trade.phase,
      price: ({ trade }) => priceCell(trade.price),
      quantity: ({ trade }) => trade.quantity,
      energy: ({ trade, product }) => trade.quantity * deliveryDays(product),
      buyer: ({ trade }) => trade.buy.agent,
      buyerEic: ({ dated, trade }) => eicsIn(dated.reference)(trade.buy.agent, trade.trade),
      buyerPortfolio: ({ trade }) => trade.buy.portfolio,
      buyerOrder: ({ trade }) => trade.buy.id,
      seller: ({ trade }) => trade.sell.agent,
      sellerEic: ({ dated, trade }) => eicsIn(dated.reference)(trade.sell.agent, trade.trade),
      sellerPortfolio: ({ trade }) => trade.sell.portfolio,
      sellerOrder: ({ trade }) => trade.sell.id,
    },
  )
  for (const dated of journal.events(days, NO_ORDERS)) {
    if (!isTradeNews(dated.event)) continue
    const trade = tradeOf(dated.event)
    table.add(dated.day, { dated, trade, product: dated.reference.product(trade.product) })
  }
  table.close()
}

export function writeCcp({ journal, days, out }: ReportJob): void {
  const table = new DailyTable<CcpEntry>(out, 'ccp', {
    type: (row) => row.type,
    time: (row) => formatMadridTime(row.time),
    day: (row) => formatDay(row.day),
    product: (row) => row.product,
    area: (row) => row.area,
    firstDelivery: (row) => formatDay(row.firstDelivery),
    lastDelivery: (row) => formatDay(row.lastDelivery),
    price: (row) => priceCell(row.price),
    trade: (row) => row.trade,
    phase: (row) => row.phase,
    quantity: (row) => row.quantity,
    buyerEic: (row) => row.buyerEic,
    buyerPortfolio: (row) => row.buyerPortfolio,
    sellerEic: (row) => row.sellerEic,
    sellerPortfolio: (row) => row.sellerPortfolio,
    revision: (row) => row.revision,
  })
  for (const { event, time, day, reference } of journal.events(days, NO_ORDERS)) {
    if (!isFeedEvent(event)) continue
    const delivery = reference.product(productCodeOf(event))
    if (goesToCcp(event, delivery))
      table.add(day, ccpEntry({ event, time, day, delivery }, eicsIn(reference)))
  }
  table.close()
}

type ProductPrices = PricesEvent & { readonly terms: Product }

/** The public file (Rules §7.5): each day's latest revision, whenever that was published. */
export function writePrices({ journal, days, out }: ReportJob): void {
  const prices = new Map<string, ProductPrices>()
  const indices = new Map<string, IndexEvent>()
  for (const { event, reference } of journal.events({ from: 0, to: Infinity }, NO_ORDERS)) {
    if (event.type !== 'prices' && event.type !== 'index') continue
    if (event.day < days.from || event.day > days.to) continue
    if (event.type === 'index') indices.set(`${event.day} ${event.index}`, event)
    else {
      const terms = reference.product(event.product)
      if (terms.clearing !== 'bilateral')
        prices.set(`${event.day} ${event.product}`, { ...event, terms })
    }
  }
  writeByDay(
    prices,
    new DailyTable<ProductPrices>(out, 'prices', {
      day: (row) => formatDay(row.day),
      product: (row) => row.product,
      area: (row) => row.terms.area,
      firstDelivery: (row) => formatDay(row.terms.firstDelivery),
      lastDelivery: (row) => formatDay(row.terms.lastDelivery),
      reference: (row) => priceCell(row.reference),
      last: (row) => priceCell(row.last),
      lastSource: (row) => row.lastSource,
      max: (row) => priceCell(row.max),
      min: (row) => priceCell(row.min),
      volume: (row) => row.volume,
      auctionPrice: (row) => priceCell(row.auctionPrice),
      auctionVolume: (row) => row.auctionVolume,
      spread: (row) => (row.spread === null ? null : new Figure(formatScaled(row.spread, 2))),
      revision: (row) => row.revision,
    }),
  )
  writeByDay(
    indices,
    new DailyTable<IndexEvent>(out, 'indices', {
      day: (row) => formatDay(row.day),
      index: (row) => row.index,
      price: (row) => priceCell(row.price),
      volume: (row) => row.volume,
      revision: (row) => row.revision,
    }),
  )
}

function writeByDay<Row extends { readonly day: Day }>(
  rows: Map<string, Row>,
  table: DailyTable<Row>,
): void {
  for (const row of [...rows.values()].sort((a, b) => a.day - b.day)) table.add(row.day, row)
  table.close()
}
