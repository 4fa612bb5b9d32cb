import type { JSX } from 'preact'
import { api, url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, clock, code, figures, text } from '../parts/columns.js'
import { Action, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { answerOf, CodeChoice, Minutes, Moment, numberOf, ProductChoice, Reason } from './fields.js'

interface Auction {
  readonly auction: number
  readonly product: string
  readonly kind: string
  readonly stage: string
  readonly opensAt: string
  readonly closesAt: string
  readonly lapsesAt?: string
  readonly indicative?: { price: string; quantity: number }
  readonly result?: { price?: string; quantity: number }
}

const METHODS = ['mibgas', 'lowest', 'highest', 'symmetric']

export function AuctionSettings(): JSX.Element {
  const blank = t('As usual', 'Como de costumbre')
  const either = { blank, codes: ['yes', 'no'] }
  return (
    <>
      <CodeChoice name="method" label={t('Method', 'Método')} codes={METHODS} blank={blank} />
      <CodeChoice name="open" label={t('Open book', 'Libro abierto')} {...either} />
      <CodeChoice name="randomClose" label={t('Random close', 'Cierre aleatorio')} {...either} />
      <CodeChoice name="validation" label={t('Validation', 'Validación')} {...either} />
    </>
  )
}

/** A form's values, with those of `AuctionSettings` as the API takes them. */
export function withSettings(values: Values): object {
  return {
    ...values,
    open: answerOf(values.open),
    randomClose: answerOf(values.randomClose),
    validation: answerOf(values.validation),
  }
}

function CallAuction(): JSX.Element {
  const submit = (values: Values): Promise<unknown> =>
    api('POST', '/v1/auctions', { ...withSettings(values), minutes: numberOf(values.minutes) })
  return (
    <Command label={t('Call an auction', 'Convocar una subasta')} submit={submit}>
      <ProductChoice />
      <Minutes defaultValue="5" required />
      <Reason />
      <AuctionSettings />
      <Moment name="opensAt" label={t('Opens, if not now', 'Apertura, si no es ahora')} />
    </Command>
  )
}

function AuctionActions({ auction, product, stage }: Auction): JSX.Element {
  const path = url`/v1/auctions/${auction}`
  const subject = `${product} (${auction})`
  const warning = t(
    'The result and all its trades are cancelled.',
    'Se cancelan el resultado y todas sus transacciones.',
  )
  const repeat = ({ reason, minutes }: Values): Promise<unknown> =>
    api('POST', `${path}/repeat`, { reason, minutes: numberOf(minutes) })
  return (
    <>
      {stage === 'scheduled' && (
        <Command
          label={t('Change', 'Cambiar')}
          subject={subject}
          submit={(values) => api('PUT', path, withSettings(values))}
        >
          <AuctionSettings />
        </Command>
      )}
      {stage === 'open' && (
        <Action
          label={t('Extend', 'Prorrogar')}
          confirm={t(`Extend ${subject} by five minutes?`, `¿Prorrogar ${subject} cinco minutos?`)}
          run={() => api('POST', `${path}/extend`, {})}
        />
      )}
      {stage === 'held' && (
        <Action
          label={t('Validate', 'Validar')}
          confirm={t(
            `Turn the result of ${subject} into trades?`,
            `¿Convertir el resultado de ${subject} en transacciones?`,
          )}
          run={() => api('POST', `${path}/validate`, {})}
        />
      )}
      {(stage === 'held' || stage === 'matched') && (
        <>
          <Command label={t('Repeat', 'Repetir')} {...{ subject, warning }} submit={repeat}>
            <Reason />
            <Minutes defaultValue="5" required />
          </Command>
          <Command
            label={t('Annul', 'Anular')}
            {...{ subject, warning }}
            submit={(values) => api('POST', `${path}/annul`, values)}
          >
            <Reason />
          </Command>
        </>
      )}
    </>
  )
}

/** Those that need the operator come first, then the newest. */
function byUrgency(first: Auction, second: Auction): number {
  const rank = ({ stage }: Auction): number => ['scheduled', 'open', 'held'].indexOf(stage)
  return rank(second) - rank(first) || second.auction - first.auction
}

export function Auctions(): JSX.Element {
  return (
    <Listing<Auction>
      title={t('Auctions', 'Subastas')}
      path="/v1/auctions"
      field="auctions"
      longPages
      wide
      keyOf={({ auction }) => auction}
      arrange={(rows) => rows.toSorted(byUrgency)}
      tools={<CallAuction />}
      columns={[
        text(t('No.', 'N.º'), 'auction'),
        text(t('Product', 'Producto'), 'product'),
        code(t('Kind', 'Tipo'), 'kind'),
        code(t('Stage', 'Estado'), 'stage'),
        clock(t('Opens', 'Apertura'), 'opensAt'),
        clock(t('Closes', 'Cierre'), 'closesAt'),
        clock(t('Validate by', 'Validar antes de'), 'lapsesAt'),
        figures(t('Indicative', 'Indicativo'), (row) => row.indicative?.price),
        figures('€/MWh', (row) => row.result?.price),
        figures(t('MWh/day', 'MWh/día'), (row) => row.result?.quantity),
        actions((row) => <AuctionActions {...row} />),
      ]}
    />
  )
}
