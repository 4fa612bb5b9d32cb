import type { JSX } from 'preact'
import { Questions } from '../parts/dialog.js'
import { Notices } from '../parts/notices.js'
import { clockTime } from './format.js'
import { Header } from './header.js'
import { t } from './preferences.js'
import { agent, client, closedBecause, connection, marketTime, session } from './session.js'
import { currentView } from './views.js'

function Banner(): JSX.Element | null {
  if (connection.value === 'connected') return null
  if (connection.value === 'connecting')
    return <p class="banner">{t('Connecting…', 'Conectando…')}</p>
  const since = clockTime(marketTime.value)
  return (
    <p class="banner stale" role="alert">
      {t(
        `Disconnected. The data is stale since ${since}, and orders are blocked. `,
        `Sin conexión. Los datos son de las ${since} y no se admiten ofertas. `,
      )}
      {connection.value === 'closed' ? closedBecause.value : t('Reconnecting…', 'Reconectando…')}
    </p>
  )
}

export function App(): JSX.Element {
  const view = currentView.value
  const key = JSON.stringify([view?.id, session.value?.login, agent.value])
  return (
    <>
      <Header />
      <Banner />
      <main data-connection={connection.value}>
        {view && client.value && <view.Page key={key} client={client.value} />}
      </main>
      <Notices />
      <Questions />
    </>
  )
}
