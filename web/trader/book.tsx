import type { JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Book, BookOrder, Order, Product, Side } from '../../proto/client/browser.js'
import { figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { mayAct } from '../parts/form.js'
import { Panel } from '../parts/panel.js'
import { Row } from './row.js'
import { phaseWord } from './words.js'

/** As in trader.css. */
const ROW_PIXELS = 21

export type PickOrder = (side: Side, entry: BookOrder, own: Order | undefined) => void

interface Rung {
  readonly entry: BookOrder
  readonly total: number
}

function rungsOf(entries: readonly BookOrder[], skipped: number, depth: number): Rung[] {
  let total = 0
  return entries
    .slice(0, skipped + depth)
    .map((entry) => ({ entry, total: (total += entry.quantity) }))
    .slice(skipped)
}

interface LadderProps {
  readonly side: Side
  readonly rungs: readonly Rung[]
  readonly fullBar: number
  readonly own: ReadonlyMap<number, Order>
  readonly pick: PickOrder
}

/** The bids' columns mirror the offers', so that the best prices meet in the middle. */
function Ladder({ side, rungs, fullBar, own, pick }: LadderProps): JSX.Element {
  const mirrored = <Cell,>(cells: Cell[]): Cell[] => (side === 'buy' ? cells.reverse() : cells)
  const name = side === 'buy' ? t('Bid', 'Compra') : t('Offer', 'Venta')
  const titles = [name, t('Qty', 'Cant.'), t('Total', 'Acum.'), t('Note', 'Nota')]
  const line = ({ entry, total }: Rung): JSX.Element => {
    const mine = own.get(entry.publicId)
    const marks = [mine && t('Own', 'Mía'), entry.aon && 'AON'].filter(Boolean).join(' ')
    const [price, quantity] = [figure(entry.price), figure(entry.quantity)]
    const label = `${marks} ${name} ${quantity} ${t('at', 'a')} ${price}`.trim()
    return (
      <Row
        key={entry.publicId}
        class={mine ? 'own' : ''}
        pick={() => mayAct() && pick(side, entry, mine)}
      >
        {mirrored([
          <td>
            <button class={`plain ${side}`} aria-label={label} disabled={!mayAct()}>
              {price}
            </button>
          </td>,
          <td>{quantity}</td>,
          <td class="total">
            <progress aria-hidden="true" max={fullBar} value={total} />
            {figure(total)}
          </td>,
          <td class="marks">{marks}</td>,
        ])}
      </Row>
    )
  }
  return (
    <table
      class={`ladder ${side}s`}
      aria-label={side === 'buy' ? t('Bids', 'Compras') : t('Offers', 'Ventas')}
    >
      <thead>
        <tr>{mirrored(titles.map((title) => <th scope="col">{title}</th>))}</tr>
      </thead>
      <tbody>{rungs.map(line)}</tbody>
    </table>
  )
}

function closedCall({ hasBids, hasOffers }: Book): string {
  const exist = (some: boolean): string => (some ? t('yes', 'sí') : 'no')
  return t(
    `The call is closed, so its orders are not shown. Bids: ${exist(hasBids)}. Offers: ${exist(hasOffers)}.`,
    `La subasta es cerrada y no muestra sus ofertas. Compras: ${exist(hasBids)}. Ventas: ${exist(hasOffers)}.`,
  )
}

function standing(product: Product, book: Book | undefined): string {
  if (!book?.indicative) return phaseWord(product.phase)
  const { price, quantity } = book.indicative
  return `${t('Indicative', 'Indicativo')} ${figure(quantity)} ${t('at', 'a')} ${figure(price)}`
}

interface BookProps {
  readonly product: Product
  readonly book: Book | undefined
  readonly error: Error | undefined
  readonly orders: readonly Order[]
  readonly pick: PickOrder
}

/** Only the rows that fit are drawn. Two buttons page through the rest. */
export function BookPanel({ product, book, error, orders, pick }: BookProps): JSX.Element {
  const area = useRef<HTMLDivElement>(null)
  const [depth, setDepth] = useState(1)
  const [wantedPage, setPage] = useState(0)
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setDepth(Math.max(1, Math.floor(contentRect.height / ROW_PIXELS) - 1)),
    )
    if (area.current) observer.observe(area.current)
    return () => observer.disconnect()
  }, [])
  const sides = [book?.bids ?? [], book?.offers ?? []]
  const pages = Math.max(1, ...sides.map(({ length }) => Math.ceil(length / depth)))
  const page = Math.min(wantedPage, pages - 1)
  const [bids, offers] = sides.map((entries) => rungsOf(entries, page * depth, depth))
  const fullBar = Math.max(bids.at(-1)?.total ?? 1, offers.at(-1)?.total ?? 1)
  const own = new Map(orders.map((order) => [order.publicId, order]))
  const remark = product.book
    ? (error?.message ?? (book?.hidden && closedCall(book)))
    : t('It is only registered over the counter.', 'Solo se registra como operación OTC.')
  const tools = (
    <>
      <strong>{product.code}</strong>
      <span class="quiet">{standing(product, book)}</span>
      <button
        aria-label={t('Better prices', 'Precios mejores')}
        disabled={page === 0}
        onClick={() => setPage(page - 1)}
      >
        ▲
      </button>
      <span class="quiet">{`${page + 1}/${pages}`}</span>
      <button
        aria-label={t('Deeper prices', 'Precios peores')}
        disabled={page === pages - 1}
        onClick={() => setPage(page + 1)}
      >
        ▼
      </button>
    </>
  )
  return (
    <Panel title={t('Book', 'Libro')} class="book" tools={tools}>
      <div class="ladders" ref={area}>
        {remark ? (
          <p class="quiet">{remark}</p>
        ) : (
          <>
            <Ladder side="buy" rungs={bids} {...{ fullBar, own, pick }} />
            <Ladder side="sell" rungs={offers} {...{ fullBar, own, pick }} />
          </>
        )}
      </div>
    </Panel>
  )
}
