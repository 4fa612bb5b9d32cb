import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import type { Client, Product } from '../../proto/client/browser.js'
import { t } from '../frame/preferences.js'
import { attempt } from '../parts/notices.js'
import { Account } from './account.js'
import type { PickOrder } from './book.js'
import { asTyped, blankDraft, draftOf } from './draft.js'
import { Market } from './market.js'
import { Orders } from './orders.js'
import { Products } from './products.js'
import { useRedrawOn } from './redraw.js'
import { takeAon } from './send.js'
import { Ticket } from './ticket.js'
import { recall, remember } from '../frame/storage.js'
import './trader.css'

const CHOSEN_KEY = 'cierzo.product'

function byCode(client: Client): Product[] {
  return [...client.products.values()].sort((one, other) => one.code.localeCompare(other.code))
}

/** The one that was last chosen in this tab, or else one that is trading. */
function firstChoice(client: Client): string {
  const books = byCode(client).filter(({ book }) => book)
  const product =
    client.products.get(recall('sessionStorage', CHOSEN_KEY) ?? '') ??
    books.find(({ phase }) => phase === 'CON') ??
    books.find(({ phase }) => phase === 'AUC') ??
    books.at(0)
  return product?.code ?? ''
}

export function Terminal({ client }: { readonly client: Client }): JSX.Element {
  useRedrawOn(client, 'product', 'delisted')
  const [start, setStart] = useState(() => blankDraft(firstChoice(client)))
  const chosen = start.product
  const product = client.products.get(chosen)
  const choose = (code: string): void => {
    remember('sessionStorage', CHOSEN_KEY, code)
    if (code !== chosen) setStart(blankDraft(code))
  }
  const pick: PickOrder = (restingSide, entry, own) => {
    const side = restingSide === 'buy' ? 'sell' : 'buy'
    if (own) return setStart(draftOf(own))
    if (entry.aon && product?.phase === 'CON')
      return attempt(() => takeAon(client, chosen, side, entry))
    setStart({
      ...blankDraft(chosen),
      side,
      price: asTyped(entry.price),
      quantity: String(entry.quantity),
    })
  }
  return (
    <div class="terminal">
      <Products products={byCode(client)} {...{ client, chosen, choose }} />
      {product ? (
        <>
          <Market key={chosen} {...{ client, product, pick }} />
          <Ticket {...{ client, product, start }} />
        </>
      ) : (
        <p class="book quiet">{t('Choose a product.', 'Elija un producto.')}</p>
      )}
      <Orders {...{ client, chosen }} modify={(order) => setStart(draftOf(order))} />
      <Account client={client} />
    </div>
  )
}
