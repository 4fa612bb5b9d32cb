import type { JSX } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { Client, Product, Side } from '../../proto/client/browser.js'
import { offeredTypes, offeredValidities, traitsOf } from '../../proto/order-choices.js'
import { dateAndTime } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import { Choice, Field, mayAct } from '../parts/form.js'
import { causeOf } from '../parts/notices.js'
import { Panel } from '../parts/panel.js'
import { blankDraft, type Draft, orderOf } from './draft.js'
import { sendOrder } from './send.js'
import { phaseWord, sideWord, typeWord, validityWord } from './words.js'

const SIDES: readonly Side[] = ['buy', 'sell']

interface TicketProps {
  readonly client: Client
  readonly product: Product
  /** What the ticket starts from. Each new one replaces what was typed. */
  readonly start: Draft
}

function actionOf({ replaces, side, product }: Draft): string {
  if (replaces) return t('Send modification', 'Enviar modificación')
  return `${side === 'buy' ? t('Buy', 'Comprar') : t('Sell', 'Vender')} ${product}`
}

function whyClosed({ book, phase }: Product): string {
  const cause = book ? phaseWord(phase) : t('Over the counter only', 'Solo OTC')
  return `${cause}: ${t('no orders are taken.', 'no se admiten ofertas.')}`
}

/** An Enter that picked an order in the book must not go on to send the ticket. */
function ignoreHeldEnter(event: KeyboardEvent): void {
  if (event.repeat && event.key === 'Enter') event.preventDefault()
}

export function Ticket({ client, product, start }: TicketProps): JSX.Element {
  const form = useRef<HTMLFormElement>(null)
  const [typed, setTyped] = useState(start)
  const [isBusy, setBusy] = useState(false)
  const [outcome, setOutcome] = useState<{ text?: string; error?: string }>({})
  useLayoutEffect(() => {
    setTyped(start)
    setOutcome({})
    if (start.quantity) form.current?.querySelector<HTMLElement>('[name=quantity]')?.focus()
  }, [start])

  const types = offeredTypes(product, dateAndTime(client.time).slice(0, 10))
  const type = types.includes(typed.type) ? typed.type : 'simple'
  const validities = offeredValidities(product, type)
  const validity = validities.includes(typed.validity) ? typed.validity : 'session'
  const draft = { ...typed, product: product.code, type, validity }
  const isOpen = mayAct() && types.length > 0
  const clear = (): void => setTyped(blankDraft(product.code))

  const submit = async (event: Event): Promise<void> => {
    event.preventDefault()
    if (isBusy || !isOpen) return
    setBusy(true)
    setOutcome({})
    try {
      const text = await sendOrder(client, orderOf(draft), draft.replaces)
      setOutcome({ text })
      // With no quantity left in it, a second Enter cannot send the order again.
      if (text)
        setTyped((now) => (now === typed ? { ...now, quantity: '', replaces: undefined } : now))
    } catch (error) {
      setOutcome({ error: causeOf(error) })
    }
    setBusy(false)
  }
  const bound = (
    name: Exclude<keyof Draft, 'replaces'>,
  ): { name: string; value: string; onInput: (event: Event) => void } => ({
    name,
    value: draft[name],
    onInput: ({ target }) => setTyped({ ...draft, [name]: (target as HTMLInputElement).value }),
  })
  const tools = draft.replaces && (
    <>
      <span class="tag warning">{`${t('Modifying no.', 'Modifica la n.º')} ${draft.replaces.number}`}</span>
      <button onClick={clear}>{t('Discard', 'Descartar')}</button>
    </>
  )
  return (
    <Panel title={t('Ticket', 'Boleta')} class="ticket" tools={tools}>
      <form ref={form} onSubmit={submit} onKeyDown={ignoreHeldEnter}>
        <fieldset disabled={!isOpen}>
          <div class="sides" role="radiogroup" aria-label={t('Side', 'Sentido')}>
            {SIDES.map((side) => (
              <label class={side}>
                <input
                  type="radio"
                  {...bound('side')}
                  value={side}
                  checked={draft.side === side}
                  disabled={draft.replaces !== undefined}
                />
                {sideWord(side)}
              </label>
            ))}
          </div>
          <Choice
            label={t('Type', 'Tipo')}
            {...bound('type')}
            options={types.map((each) => [each, typeWord(each)] as const)}
          />
          <Choice
            label={t('Validity', 'Validez')}
            {...bound('validity')}
            options={validities.map((each) => [each, validityWord(each)] as const)}
          />
          <Field
            label={t('Portfolio', 'Cartera')}
            {...bound('portfolio')}
            placeholder={t('default', 'habitual')}
          />
          <Field
            label={t('Quantity', 'Cantidad')}
            {...bound('quantity')}
            placeholder={t('MWh/day', 'MWh/día')}
            inputMode="numeric"
            required
          />
          {traitsOf(type).hasPrice && (
            <Field
              label={t('Price', 'Precio')}
              {...bound('price')}
              placeholder="€/MWh"
              inputMode="decimal"
              required
            />
          )}
          {traitsOf(type).hasSlices && (
            <>
              <Field label={t('Peak', 'Visible')} {...bound('peak')} inputMode="numeric" required />
              <Field
                label={t('Step', 'Salto')}
                {...bound('step')}
                placeholder="0"
                inputMode="decimal"
              />
            </>
          )}
          <button class={`primary send ${draft.side}s`} disabled={isBusy || !isOpen}>
            {actionOf(draft)}
          </button>
        </fieldset>
        {outcome.error && (
          <p class="error" role="alert">
            {outcome.error}
          </p>
        )}
        <p class="quiet" role="status">
          {types.length === 0 ? whyClosed(product) : outcome.text}
        </p>
      </form>
    </Panel>
  )
}
