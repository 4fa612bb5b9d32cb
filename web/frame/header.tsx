import type { JSX } from 'preact'
import { useState } from 'preact/hooks'
import { Dialog } from '../parts/dialog.js'
import { Field, Form } from '../parts/form.js'
import { attempt } from '../parts/notices.js'
import { dateAndTime } from './format.js'
import { language, t, theme } from './preferences.js'
import { agent, logIn, logOut, marketTime, session, venue } from './session.js'
import { currentView, offeredViews } from './views.js'

function Clock(): JSX.Element {
  return (
    <time title={t('Market time, Madrid', 'Hora del mercado, Madrid')}>
      {dateAndTime(marketTime.value)}
    </time>
  )
}

function LoginDialog({ close }: { close: () => void }): JSX.Element {
  const sandbox = venue.value?.sandbox
  const submit = async ({ login, password }: Record<string, string>): Promise<void> => {
    await logIn(login, password)
    close()
  }
  return (
    <Dialog title={t('Log in', 'Iniciar sesión')} close={close}>
      <Form action={t('Log in', 'Entrar')} submit={submit} offline>
        <Field
          name="login"
          label={sandbox ? t('Any name', 'Cualquier nombre') : t('Login', 'Usuario')}
          required
          autocomplete="username"
        />
        {!sandbox && (
          <Field
            name="password"
            type="password"
            label={t('Password', 'Contraseña')}
            required
            autocomplete="current-password"
          />
        )}
      </Form>
    </Dialog>
  )
}

function Identity(): JSX.Element {
  const [isAsking, setAsking] = useState(false)
  const who = session.value
  const sandbox = venue.value?.sandbox
  return (
    <>
      {who && <strong>{who.login}</strong>}
      {who && who.agents.length > 1 && (
        <select
          aria-label={t('Agent', 'Agente')}
          value={agent.value}
          onChange={(event) => (agent.value = event.currentTarget.value)}
        >
          {who.agents.map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      )}
      {sandbox && who?.role !== 'operator' && (
        <button onClick={() => attempt(() => logIn('operator'))}>
          {t('Be the operator', 'Ser el operador')}
        </button>
      )}
      {(sandbox || !who) && (
        <button onClick={() => setAsking(true)}>
          {who ? t('Switch agent', 'Cambiar de agente') : t('Log in', 'Iniciar sesión')}
        </button>
      )}
      {who && <button onClick={() => attempt(logOut)}>{t('Log out', 'Salir')}</button>}
      {isAsking && <LoginDialog close={() => setAsking(false)} />}
    </>
  )
}

export function Header(): JSX.Element {
  const isDark = theme.value === 'dark'
  return (
    <header class="top">
      <h1>Cierzo</h1>
      {venue.value?.sandbox && <span class="tag warning">{t('Sandbox', 'Pruebas')}</span>}
      <nav aria-label={t('Views', 'Vistas')}>
        {offeredViews.value.map((view, index) => (
          <a
            key={view.id}
            href={`#${view.id}`}
            title={`Alt+${index + 1}`}
            aria-current={view === currentView.value ? 'page' : undefined}
          >
            {view.title()}
          </a>
        ))}
      </nav>
      <Clock />
      <Identity />
      <button
        onClick={() => (language.value = language.value === 'en' ? 'es' : 'en')}
        lang={t('es', 'en')}
      >
        {t('Español', 'English')}
      </button>
      <button onClick={() => (theme.value = isDark ? 'light' : 'dark')}>
        {isDark ? t('Light', 'Claro') : t('Dark', 'Oscuro')}
      </button>
    </header>
  )
}
