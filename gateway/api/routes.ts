import type { Route } from './route.js'
import { CLAIM_ROUTES } from './routes/claims.js'
import { FAMILY_ROUTES } from './routes/families.js'
import { FEE_ROUTES } from './routes/fees.js'
import { HISTORY_ROUTES } from './routes/history.js'
import { INVOICE_ROUTES } from './routes/invoices.js'
import { RESULT_ROUTES } from './routes/results.js'
import { NOTIFICATION_ROUTES } from './routes/notifications.js'
import { CCP_ROUTES } from './routes/ccp.js'
import { HOLDING_ROUTES } from './routes/holdings.js'
import { CANCELLATION_ROUTES } from './routes/cancellations.js'
import { AUTHORISATION_ROUTES } from './routes/authorisations.js'
import { BROKER_ROUTES } from './routes/brokers.js'
import { LATENCY_ROUTES } from './routes/latency.js'
import { LOGIN_ROUTES } from './routes/logins.js'
import { MEMBER_CHANGE_ROUTES } from './routes/member-changes.js'
import { MEMBER_ROUTES } from './routes/members.js'
import { MARKET_MAKER_ROUTES } from './routes/market-makers.js'
import { AUCTION_ROUTES } from './routes/auctions.js'
import { MESSAGE_ROUTES } from './routes/messages.js'
import { PRICE_ROUTES } from './routes/prices.js'
import { CLUSTER_ROUTES } from './routes/cluster.js'
import { VENUE_ROUTES } from './routes/venue.js'
import { GUARANTEE_ROUTES } from './routes/guarantees.js'
import { OPERATING_LIMIT_ROUTES } from './routes/operating-limits.js'
import { OTC_ROUTES } from './routes/otc.js'
import { PRICE_LIMIT_ROUTES } from './routes/price-limits.js'
import { PAYMENT_ROUTES } from './routes/payments.js'
import { SETTLEMENT_ROUTES } from './routes/settlement.js'
import { SESSION_ROUTES } from './routes/sessions.js'
import { REQUESTED_AUCTION_ROUTES } from './routes/requested-auctions.js'
import { WARNING_ROUTES } from './routes/warnings.js'

export const ROUTES: readonly Route[] = [
  // One line for each file of routes.
  ...GUARANTEE_ROUTES,
  ...FEE_ROUTES,
  ...PRICE_ROUTES,
  ...MARKET_MAKER_ROUTES,
  ...OPERATING_LIMIT_ROUTES,
  ...PAYMENT_ROUTES,
  ...SETTLEMENT_ROUTES,
  ...PRICE_LIMIT_ROUTES,
  ...WARNING_ROUTES,
  ...OTC_ROUTES,
  ...CANCELLATION_ROUTES,
  ...CLAIM_ROUTES,
  ...AUTHORISATION_ROUTES,
  ...BROKER_ROUTES,
  ...LOGIN_ROUTES,
  ...MEMBER_CHANGE_ROUTES,
  ...MEMBER_ROUTES,
  ...MESSAGE_ROUTES,
  ...VENUE_ROUTES,
  ...CLUSTER_ROUTES,
  ...LATENCY_ROUTES,
  ...FAMILY_ROUTES,
  ...HOLDING_ROUTES,
  ...HISTORY_ROUTES,
  ...RESULT_ROUTES,
  ...NOTIFICATION_ROUTES,
  ...CCP_ROUTES,
  ...INVOICE_ROUTES,
  ...SESSION_ROUTES,
  ...AUCTION_ROUTES,
  ...REQUESTED_AUCTION_ROUTES,
]
