import type { ComponentChildren, JSX } from 'preact'
import { useErrorBoundary } from 'preact/hooks'
import { Questions } from '../parts/dialog.js'
import { attempt, causeOf, Notices } from '../parts/notices.js'
import { clockTime } from './format.js'
import { Header } from './header.js'
import { t } from './preferences.js'
import {
  agent,
  client,
  clientSerial,
  closedBecause,
  connection,
  marketTime,
  reconnect,
} from './session.js'
import { currentView } from './views.js'

function Banner(): JSX.Element | null {
  if (connection.value === 'connected') return null
  if (connection.value === 'connecting')
    return (
      <p class="banner">
        {t('Connecting…', 'Conectando…')} {closedBecause.value}
      </p>
    )
  const since = clockTime(marketTime.value)
  return (
    <p class="banner stale" role="alert">
      {t(
        `Disconnected. The data is stale since ${since}, and orders are blocked. `,
        `Sin conexión. Los datos son de las ${since} y no se admiten ofertas. `,
      )}
      {connection.value === 'closed' ? (
        <>
          {closedBecause.value}{' '}
          <button onClick={() => attempt(reconnect)}>{t('Reconnect', 'Reconectar')}</button>
        </>
      ) : (
        t('Reconnecting…', 'Reconectando…')
      )}
    </p>
  )
}

/** A view that fails says so, and the rest of the page goes on working. */
function Guarded({ children }: { children: ComponentChildren }): JSX.Element {
  const [error, retry] = useErrorBoundary((cause) => reportError(cause))
  if (!error) return <>{children}</>
  return (
    <p class="error" role="alert">
      {t('This view has failed: ', 'Esta vista ha fallado: ')}
      {causeOf(error)} <button onClick={retry}>{t('Try again', 'Reintentar')}</button>
    </p>
  )
}

export function App(): JSX.Element {
  const view = currentView.value
  const key = JSON.stringify([view?.id, clientSerial.value, agent.value])
  return (
    <>
      <Header />
      <Banner />
      <main data-connection={connection.value}>
        <Guarded key={key}>{view && client.value && <view.Page client={client.value} />}</Guarded>
      </main>
      <Notices />
      <Questions />
    </>
  )
}
