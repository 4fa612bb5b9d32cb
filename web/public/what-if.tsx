import type { JSX } from 'preact'
import { useState, useRef } from 'preact/hooks'
import {
  AUCTION_METHODS,
  clearText,
  formatPrice,
  type WhatIf,
} from '../../proto/auction/what-if.js'
import { figure, typedDecimal } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { Choice, Field } from '../parts/form.js'
import { causeOf } from '../parts/notices.js'
import { Facts, Panel } from '../parts/panel.js'
import { Table } from '../parts/table.js'
import { choices } from '../parts/words.js'
import { checkSize, textOf } from './book-text.js'
import { Curves } from './curves.js'
import { explain } from './explanation.js'
import { outcomeColumns } from './outcomes.js'

const MOST_ROWS = 500
const MOST_SENTENCES = 20

const EXAMPLE = `id,side,quantity,price,type
B1,buy,100,30.50,simple
B2,buy,60,30.20,simple
B3,buy,40,30.20,simple
B4,buy,80,29.80,simple
S1,sell,90,29.70,simple
S2,sell,60,30.00,simple
S3,sell,120,30.40,simple
`

function Why({ of }: { of: WhatIf }): JSX.Element {
  const { result } = of
  const explanation = explain(of)
  const price =
    result.price === undefined ? t('None', 'Ninguno') : figure(formatPrice(result.price))
  return (
    <>
      <Facts
        of={[
          [t('Price', 'Precio'), price],
          [t('Quantity', 'Cantidad'), figure(result.quantity)],
          [t('AONs excluded', 'AON excluidas'), figure(result.excluded.length)],
        ]}
      />
      <p class="prose">
        {explanation.slice(0, MOST_SENTENCES).join(' ')}
        {explanation.length > MOST_SENTENCES && ' …'}
      </p>
    </>
  )
}

function Outcomes({ of: { outcomes } }: { of: WhatIf }): JSX.Element {
  const rows = outcomes.slice(0, MOST_ROWS).map(({ order, filled, reason }) => {
    const { id, side, open: quantity, orderType, price } = order
    return {
      id,
      side,
      quantity,
      aon: orderType === 'aon',
      price: formatPrice(price),
      filled,
      reason,
    }
  })
  const all = figure(outcomes.length)
  const cut =
    outcomes.length > MOST_ROWS &&
    t(`The first ${MOST_ROWS} of ${all}`, `Las primeras ${MOST_ROWS} de ${all}`)
  return (
    <Panel title={t('What each order gets', 'Qué recibe cada oferta')} class="wide" tools={cut}>
      <Table columns={outcomeColumns()} rows={rows} />
    </Panel>
  )
}

async function clear(form: HTMLFormElement): Promise<WhatIf> {
  const data = new FormData(form)
  const typed = (name: string): string => String(data.get(name))
  checkSize(typed('book').length)
  const method = AUCTION_METHODS.find((each) => each === typed('method')) ?? 'mibgas'
  const [lot, tick, reference] = ['lot', 'tick', 'reference'].map((name) =>
    typedDecimal(typed(name)),
  )
  return clearText(typed('book'), { method, lot, tick, ...(reference && { reference }) })
}

/** The book never leaves the browser. */
export function WhatIfPage(): JSX.Element {
  const book = useRef<HTMLTextAreaElement>(null)
  const [{ cleared, error }, setState] = useState<{ cleared?: WhatIf; error?: string }>({})
  const fail = (cause: unknown): void => setState({ error: causeOf(cause) })
  const submit = (event: Event): void => {
    event.preventDefault()
    clear(event.currentTarget as HTMLFormElement).then((cleared) => setState({ cleared }), fail)
  }
  const load = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0]
    if (!file || !book.current) return
    book.current.value = await textOf(file).finally(() => (input.value = ''))
    input.form?.requestSubmit()
  }
  return (
    <div class="panels">
      <Panel title={t('A book to clear', 'Libro que casar')}>
        <form class="row what-if" onSubmit={submit}>
          <label class="whole">
            {t(
              'Orders, oldest first: paste them from a spreadsheet or as CSV',
              'Ofertas, por antigüedad: péguelas de una hoja de cálculo o como CSV',
            )}
            <textarea name="book" ref={book} rows={14} spellcheck={false} defaultValue={EXAMPLE} />
          </label>
          <label class="whole">
            {t('Or open a file: CSV or .xlsx', 'O abra un archivo: CSV o .xlsx')}
            <input type="file" onChange={(event) => load(event.currentTarget).catch(fail)} />
          </label>
          <Choice
            name="method"
            label={t('Method', 'Método')}
            options={choices(...AUCTION_METHODS)}
          />
          <Field name="lot" label={t('Lot', 'Lote')} defaultValue="1" size={5} />
          <Field name="tick" label="Tick" defaultValue="0.01" size={5} />
          <Field name="reference" label={t('Reference price', 'Precio de referencia')} size={8} />
          <button class="primary">{t('Match the book', 'Casar el libro')}</button>
          {error && (
            <p class="error prose" role="alert">
              {error}
            </p>
          )}
        </form>
      </Panel>
      <Panel title={t('Result', 'Resultado')}>
        {cleared ? (
          <>
            <Why of={cleared} />
            <Curves of={cleared} />
          </>
        ) : (
          <p class="quiet">
            {t(
              'The book is cleared in your browser. Nothing is sent to the market.',
              'El libro se casa en su navegador. No se envía nada al mercado.',
            )}
          </p>
        )}
      </Panel>
      {cleared && <Outcomes of={cleared} />}
    </div>
  )
}
