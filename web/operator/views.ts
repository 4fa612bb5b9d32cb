import { type FunctionComponent, h } from 'preact'
import { t } from '../frame/preferences.js'
import type { View } from '../frame/view.js'
import { Auctions } from './auctions.js'
import { Invoices, Notes } from './billing.js'
import { Cancellations } from './cancellations.js'
import { Changes } from './changes.js'
import { Claims } from './claims.js'
import { GuaranteeRequests } from './guarantees.js'
import { Logins } from './logins.js'
import { Members } from './members.js'
import { OperatingLimits } from './operating-limits.js'
import './operator.css'
import { OtcTrades } from './otc.js'
import { Defaults, PaymentOrders, Payments } from './payments.js'
import { Phases } from './phases.js'
import { PriceLimits, Widenings } from './price-limits.js'
import { RequestedAuctions } from './requested-auctions.js'
import { Audit, Connections, Latency, Messages, Replication } from './system.js'

function tab(id: string, title: () => string, panels: FunctionComponent[]): View {
  const Page: View['Page'] = () =>
    h('div', { class: 'panels console' }, ...panels.map((panel) => h(panel, null)))
  return { id, title, roles: ['operator'], Page }
}

export const OPERATOR_VIEWS: readonly View[] = [
  tab('sessions', () => t('Sessions', 'Sesiones'), [Phases, Auctions, RequestedAuctions]),
  tab('members', () => t('Members', 'Miembros'), [Members, Logins, Changes]),
  tab('risk', () => t('Limits', 'Límites'), [
    PriceLimits,
    Widenings,
    OperatingLimits,
    GuaranteeRequests,
  ]),
  tab('corrections', () => t('Trades', 'Transacciones'), [Cancellations, Claims, OtcTrades]),
  tab('settlement', () => t('Billing', 'Facturación'), [
    Notes,
    Payments,
    PaymentOrders,
    Defaults,
    Invoices,
  ]),
  tab('system', () => t('System', 'Sistema'), [Replication, Latency, Connections, Messages, Audit]),
]
