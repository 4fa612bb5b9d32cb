import type { JSX } from 'preact'
import { api } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { venue } from '../frame/session.js'
import { actions, clock, code, text } from '../parts/columns.js'
import type { Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { word } from '../parts/words.js'
import { Command } from './command.js'
import { CodeChoice, Minutes, Moment, numberOf, Reason } from './fields.js'

interface Session {
  readonly product: string
  readonly segment: string
  readonly phase: string
  readonly phaseEnd?: string
  readonly closesAt?: string
  readonly interruption?: object
}

function SegmentChoice(): JSX.Element {
  const blank = t('Whole market', 'Todo el mercado')
  const label = t('Segment', 'Segmento')
  return <CodeChoice name="segment" label={label} codes={['spot', 'futures']} blank={blank} />
}

function Interrupt({ product }: { product?: string }): JSX.Element {
  const confirm = ({ segment }: Values): string => {
    const scope = product ?? (segment ? word(segment) : t('the whole market', 'todo el mercado'))
    return t(`Interrupt trading in ${scope}?`, `¿Interrumpir la negociación en ${scope}?`)
  }
  const submit = (values: Values): Promise<unknown> =>
    api('POST', '/v1/sessions/interrupt', { ...values, product, minutes: numberOf(values.minutes) })
  const label = product
    ? t('Interrupt', 'Interrumpir')
    : t('Interrupt market', 'Interrumpir mercado')
  return (
    <Command label={label} subject={product} confirm={confirm} submit={submit}>
      <Reason />
      {product === undefined && <SegmentChoice />}
      <Minutes />
      <p class="quiet">
        {t('With no minutes, it lasts until you resume.', 'Sin minutos, dura hasta que reanude.')}
      </p>
    </Command>
  )
}

function Resume({ product }: { product?: string }): JSX.Element {
  return (
    <Command
      label={product ? t('Resume', 'Reanudar') : t('Resume market', 'Reanudar mercado')}
      subject={product}
      submit={(values) => api('POST', '/v1/sessions/resume', { ...values, product })}
    >
      {product === undefined && <SegmentChoice />}
    </Command>
  )
}

function MoveClock(): JSX.Element {
  return (
    <Command
      label={t('Move the clock', 'Adelantar el reloj')}
      warning={t('The clock cannot go back.', 'El reloj no puede retroceder.')}
      submit={({ to, minutes }) => api('POST', '/v1/clock', { to, minutes: numberOf(minutes) })}
    >
      <Minutes />
      <Moment name="to" label={t('Or until', 'O hasta')} />
    </Command>
  )
}

export function Phases(): JSX.Element {
  return (
    <Listing<Session>
      title={t('Phases', 'Fases')}
      path="/v1/sessions"
      field="sessions"
      wide
      keyOf={({ product }) => product}
      tools={
        <>
          {venue.value?.sandbox && <MoveClock />}
          <Interrupt />
          <Resume />
        </>
      }
      columns={[
        text(t('Product', 'Producto'), 'product'),
        code(t('Segment', 'Segmento'), 'segment'),
        {
          title: t('Phase', 'Fase'),
          cell: ({ phase }) => (
            <span class={phase === 'INT' ? 'tag warning' : ''}>{word(phase)}</span>
          ),
        },
        clock(t('Phase ends', 'Fin de la fase'), 'phaseEnd'),
        clock(t('Session ends', 'Fin de la sesión'), 'closesAt'),
        actions(({ product, interruption }) =>
          interruption ? <Resume product={product} /> : <Interrupt product={product} />,
        ),
      ]}
    />
  )
}
