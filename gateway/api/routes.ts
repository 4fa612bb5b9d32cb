import type { Route } from './route.js'
import { AUCTION_ROUTES } from './routes/auctions.js'
import { AUTHORISATION_ROUTES } from './routes/authorisations.js'
import { BROKER_ROUTES } from './routes/brokers.js'
import { CALENDAR_ROUTES } from './routes/calendar.js'
import { CANCELLATION_ROUTES } from './routes/cancellations.js'
import { CCP_ROUTES } from './routes/ccp.js'
import { CLAIM_ROUTES } from './routes/claims.js'
import { CLUSTER_ROUTES } from './routes/cluster.js'
import { COLLECTION_RIGHT_ROUTES } from './routes/collection-rights.js'
import { CONTACT_ROUTES } from './routes/contacts.js'
import { DISQUALIFICATION_ROUTES } from './routes/disqualifications.js'
import { FAMILY_ROUTES } from './routes/families.js'
import { FEE_ROUTES } from './routes/fees.js'
import { GUARANTEE_ROUTES } from './routes/guarantees.js'
import { HISTORY_ROUTES } from './routes/history.js'
import { HOLDING_ROUTES } from './routes/holdings.js'
import { INTEREST_RATE_ROUTES } from './routes/interest-rates.js'
import { INVOICE_ROUTES } from './routes/invoices.js'
import { LATENCY_ROUTES } from './routes/latency.js'
import { LOGIN_ROUTES } from './routes/logins.js'
import { MARKET_MAKER_ROUTES } from './routes/market-makers.js'
import { MEMBER_CHANGE_ROUTES } from './routes/member-changes.js'
import { MEMBER_ROUTES } from './routes/members.js'
import { MESSAGE_ROUTES } from './routes/messages.js'
import { NOTIFICATION_ROUTES } from './routes/notifications.js'
import { OPERATING_LIMIT_ROUTES } from './routes/operating-limits.js'
import { OTC_ROUTES } from './routes/otc.js'
import { PAYMENT_ROUTES } from './routes/payments.js'
import { PRICE_LIMIT_ROUTES } from './routes/price-limits.js'
import { PRICE_ROUTES } from './routes/prices.js'
import { REQUESTED_AUCTION_ROUTES } from './routes/requested-auctions.js'
import { RESULT_ROUTES } from './routes/results.js'
import { SESSION_ROUTES } from './routes/sessions.js'
import { SETTLEMENT_ROUTES } from './routes/settlement.js'
import { TIMETABLE_ROUTES } from './routes/timetables.js'
import { VENUE_ROUTES } from './routes/venue.js'
import { WARNING_ROUTES } from './routes/warnings.js'

/** One line for each file of routes. */
export const ROUTES: readonly Route[] = [
  ...AUCTION_ROUTES,
  ...AUTHORISATION_ROUTES,
  ...BROKER_ROUTES,
  ...CALENDAR_ROUTES,
  ...CANCELLATION_ROUTES,
  ...CCP_ROUTES,
  ...CLAIM_ROUTES,
  ...CLUSTER_ROUTES,
  ...COLLECTION_RIGHT_ROUTES,
  ...CONTACT_ROUTES,
  ...DISQUALIFICATION_ROUTES,
  ...FAMILY_ROUTES,
  ...FEE_ROUTES,
  ...GUARANTEE_ROUTES,
  ...HISTORY_ROUTES,
  ...HOLDING_ROUTES,
  ...INTEREST_RATE_ROUTES,
  ...INVOICE_ROUTES,
  ...LATENCY_ROUTES,
  ...LOGIN_ROUTES,
  ...MARKET_MAKER_ROUTES,
  ...MEMBER_CHANGE_ROUTES,
  ...MEMBER_ROUTES,
  ...MESSAGE_ROUTES,
  ...NOTIFICATION_ROUTES,
  ...OPERATING_LIMIT_ROUTES,
  ...OTC_ROUTES,
  ...PAYMENT_ROUTES,
  ...PRICE_LIMIT_ROUTES,
  ...PRICE_ROUTES,
  ...REQUESTED_AUCTION_ROUTES,
  ...RESULT_ROUTES,
  ...SESSION_ROUTES,
  ...SETTLEMENT_ROUTES,
  ...TIMETABLE_ROUTES,
  ...VENUE_ROUTES,
  ...WARNING_ROUTES,
]
