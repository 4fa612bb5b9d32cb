import type { JSX } from 'preact'
import { api, url, useApi } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, text } from '../parts/columns.js'
import { Action } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { word } from '../parts/words.js'
import { Command } from './command.js'
import { Reason } from './fields.js'

interface Change {
  readonly id: number
  readonly agent: string
  readonly change: Record<string, string>
}

interface Contact {
  readonly id: string
  readonly name: string
  readonly email?: string
}

/** A request names a contact by its id alone, which would tell the operator nothing. */
function Wanted({ agent, change }: Change): JSX.Element {
  const namesContact = 'addContact' in change || 'removeContact' in change
  const path = namesContact ? url`/v1/members/${agent}/contacts` : undefined
  const { data } = useApi<{ contacts: Contact[] }>(path, 60_000)
  const shown = (value: string): string => {
    const contact = data?.contacts.find(({ id }) => id === value)
    return contact ? `${contact.name} ${contact.email ?? ''}` : value
  }
  const parts = Object.entries(change).map(([field, value]) => `${word(field)}: ${shown(value)}`)
  return <span class="prose">{parts.join('; ')}</span>
}

function Decide({ id, agent }: Change): JSX.Element {
  const decide = (body: object): Promise<unknown> =>
    api('POST', url`/v1/changes/${id}/decide`, body)
  return (
    <>
      <Action
        label={t('Accept', 'Aceptar')}
        confirm={t(
          `Change the data of ${agent} as asked?`,
          `¿Cambiar los datos de ${agent} como pide?`,
        )}
        run={() => decide({ accept: true })}
      />
      <Command
        label={t('Reject', 'Rechazar')}
        subject={agent}
        submit={({ reason }) => decide({ accept: false, reason })}
      >
        <Reason />
      </Command>
    </>
  )
}

export function Changes(): JSX.Element {
  return (
    <Listing<Change>
      title={t('Change requests', 'Solicitudes de cambio')}
      path="/v1/changes"
      field="requests"
      keyOf={({ id }) => id}
      columns={[
        text(t('Agent', 'Agente'), 'agent'),
        { title: t('Change', 'Cambio'), cell: (row) => <Wanted {...row} /> },
        actions((row) => <Decide {...row} />),
      ]}
    />
  )
}
