import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { api, url } from '../frame/api.js'
import { t } from '../frame/preferences.js'
import { actions, code, prose, text } from '../parts/columns.js'
import { Dialog } from '../parts/dialog.js'
import { Action, Field, type Values } from '../parts/form.js'
import { Listing } from '../parts/listing.js'
import { Command } from './command.js'
import { CodeChoice, listOf, Tick } from './fields.js'

interface Login {
  readonly login: string
  readonly role: string
  readonly agents: string[]
  readonly readOnly: boolean
  readonly revoked: boolean
}

interface Issued {
  readonly login: string
  readonly password: string | null
}

const ROLES = ['agent', 'broker', 'technical_manager', 'ccp', 'operator']

function Rights({ of }: { of?: Login }): JSX.Element {
  const label = t('Agents, with commas', 'Agentes, con comas')
  return (
    <>
      <Field name="agents" label={label} defaultValue={of?.agents.join(', ')} />
      <Tick name="readOnly" label={t('Read only', 'Solo lectura')} on={of?.readOnly} />
    </>
  )
}

function withRights(values: Values): object {
  return { ...values, agents: listOf(values.agents) ?? [], readOnly: 'readOnly' in values }
}

function LoginActions({ of, show }: { of: Login; show: (issued: Issued) => void }): JSX.Element {
  const { login, revoked } = of
  const path = url`/v1/logins/${login}`
  if (revoked) {
    return (
      <Action
        label={t('Restore', 'Restablecer')}
        confirm={t(`Let ${login} in again?`, `¿Devolver el acceso a ${login}?`)}
        run={() => api('PUT', path, { revoked: false })}
      />
    )
  }
  return (
    <>
      <Command
        label={t('Change', 'Cambiar')}
        subject={login}
        submit={(values) => api('PUT', path, withRights(values))}
      >
        <Rights of={of} />
      </Command>
      <Action
        label={t('New password', 'Nueva contraseña')}
        confirm={t(`Replace the password of ${login}?`, `¿Sustituir la contraseña de ${login}?`)}
        run={() => api<Issued>('POST', `${path}/password`, {}).then(show)}
      />
      <Action
        label={t('Revoke', 'Revocar')}
        confirm={t(
          `Shut ${login} out, and end its connections?`,
          `¿Revocar a ${login} y cerrar sus conexiones?`,
        )}
        run={() => api('DELETE', path)}
      />
    </>
  )
}

function Password({ login, password, close }: Issued & { close: () => void }): JSX.Element {
  return (
    <Dialog title={t(`Password of ${login}`, `Contraseña de ${login}`)} close={close}>
      <p>{t('Copy it now: it is shown only once.', 'Cópiela ahora: solo se muestra una vez.')}</p>
      <p>
        <code>{password}</code>
      </p>
      <button onClick={close}>{t('Close', 'Cerrar')}</button>
    </Dialog>
  )
}

export function Logins(): JSX.Element {
  const [issued, show] = useState<Issued>()
  const create = (values: Values): Promise<void> =>
    api<Issued>('POST', '/v1/logins', withRights(values)).then(show)
  const accessOf = ({ revoked, readOnly }: Login): string => {
    if (revoked) return t('Revoked', 'Revocado')
    return readOnly ? t('Read only', 'Solo lectura') : t('Full', 'Total')
  }
  return (
    <>
      <Listing<Login>
        title={t('Logins', 'Usuarios')}
        path="/v1/logins"
        field="logins"
        longPages
        keyOf={({ login }) => login}
        tools={
          <Command label={t('Create a login', 'Crear usuario')} submit={create}>
            <Field name="login" label={t('Login', 'Usuario')} required />
            <CodeChoice name="role" label={t('Role', 'Función')} codes={ROLES} />
            <Rights />
          </Command>
        }
        columns={[
          text(t('Login', 'Usuario'), 'login'),
          code(t('Role', 'Función'), 'role'),
          prose(t('Agents', 'Agentes'), ({ agents }) => agents.join(', ')),
          text(t('Access', 'Acceso'), accessOf),
          actions((row) => <LoginActions of={row} show={show} />),
        ]}
      />
      {issued && <Password {...issued} close={() => show(undefined)} />}
    </>
  )
}
