import type { JSX } from 'preact'
import { useEffect, useState } from 'preact/hooks'
import type { BookLevel, Client, Product } from '../../proto/client/browser.js'
import { ABSENT, figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { isLive, marketTime } from '../frame/session.js'
import { Panel } from '../parts/panel.js'
import { Feed } from './feed.js'
import { useRedraw } from './redraw.js'
import { Row } from './row.js'
import { phaseWord } from './words.js'

const DAY_SECONDS = 86_400

function countdown(ends: number | null, now: number | undefined): string {
  if (ends === null || now === undefined) return ABSENT
  const seconds = Math.max(0, Math.ceil((ends - now) / 1000))
  if (seconds >= DAY_SECONDS) return `${Math.floor(seconds / DAY_SECONDS)} d`
  return new Date(1000 * seconds).toISOString().slice(11, 19)
}

function best(levels: readonly BookLevel[] | undefined, exist: boolean | undefined): string {
  if (levels?.length) return figure(levels[0].price)
  return exist ? t('yes', 'sí') : ABSENT
}

interface LineProps {
  readonly client: Client
  readonly product: Product
  readonly isChosen: boolean
  readonly isShown: boolean
  readonly choose: (code: string) => void
}

/** Each line redraws by itself, so a busy product costs the others nothing. */
function Line({ client, product, isChosen, isShown, choose }: LineProps): JSX.Element | null {
  const { code, phase } = product
  const redraw = useRedraw()
  const [feed, setFeed] = useState<Feed<BookLevel>>()
  useEffect(() => {
    if (!isLive.value || !product.book) return undefined
    const next = new Feed(client, () => client.levels(code, { depth: 1 }), 1, redraw)
    setFeed(next)
    return () => next.close()
  }, [client, code, isLive.value])
  if (!isShown) return null
  const { book, tape } = feed ?? {}
  const today = tape?.prints.at(0)?.price
  const previous = book?.tradedToday ? null : product.previousLastPrice
  return (
    <Row class={isChosen ? 'chosen' : ''} pick={() => choose(code)}>
      <td>
        <button class="plain" aria-pressed={isChosen}>
          {code}
        </button>
      </td>
      <td class={phase === 'CON' ? 'good' : phase === 'AUC' ? 'warning' : 'quiet'}>
        <abbr title={phaseWord(phase)}>{phase}</abbr>
        {!product.book && ' OTC'}
      </td>
      <td class="figure quiet">{countdown(product.phaseEnd, marketTime.value)}</td>
      <td class="figure buy">{best(book?.bids, book?.hasBids)}</td>
      <td class="figure sell">{best(book?.offers, book?.hasOffers)}</td>
      <td class="figure">{today ? figure(today) : previous ? `(${figure(previous)})` : ABSENT}</td>
    </Row>
  )
}

interface ProductsProps {
  readonly client: Client
  readonly products: readonly Product[]
  readonly chosen: string | undefined
  readonly choose: (code: string) => void
}

export function Products({ client, products, chosen, choose }: ProductsProps): JSX.Element {
  const [filter, setFilter] = useState('')
  const wanted = filter.trim().toUpperCase()
  const search = (
    <input
      type="search"
      aria-label={t('Find a product', 'Buscar un producto')}
      placeholder={t('Find', 'Buscar')}
      onInput={(event) => setFilter(event.currentTarget.value)}
    />
  )
  const figures = [
    t('Ends in', 'Quedan'),
    t('Bid', 'Compra'),
    t('Offer', 'Venta'),
    t('Last', 'Último'),
  ]
  return (
    <Panel title={t('Products', 'Productos')} class="products" tools={search}>
      <table>
        <thead>
          <tr>
            <th scope="col">{t('Code', 'Código')}</th>
            <th scope="col">{t('Phase', 'Fase')}</th>
            {figures.map((title) => (
              <th scope="col" class="figure">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {products.map((product) => (
            <Line
              key={product.code}
              {...{ client, product, choose }}
              isChosen={product.code === chosen}
              isShown={product.code.toUpperCase().includes(wanted)}
            />
          ))}
        </tbody>
      </table>
    </Panel>
  )
}
