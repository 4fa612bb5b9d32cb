import { t } from '../frame/preferences.js'

const WORDS: Readonly<Record<string, readonly [string, string] | undefined>> = {
  aon: ['AON', 'AON'],
  assign: ['Assign', 'Asignar'],
  auction: ['Auction', 'Subasta'],
  auctions: ['Auctions', 'Subastas'],
  awaiting_ccp: ['Awaits the CCP', 'Pendiente de la ECC'],
  awaiting_counterparty: ['Awaits the counterparty', 'Pendiente de la contraparte'],
  awaiting_operator: ['Awaits the operator', 'Pendiente del operador'],
  annulled: ['Annulled', 'Anulada'],
  bankGuarantee: ['Bank guarantee', 'Aval bancario'],
  billing: ['Billing', 'Facturación'],
  block: ['Block', 'De bloque'],
  buy: ['Buy', 'Compra'],
  cancellation_lapsed: ['Cancellation lapsed', 'Anulación caducada'],
  cancellation_refused: ['Cancellation refused', 'Anulación rechazada'],
  cancellation_requested: ['Cancellation requested', 'Anulación solicitada'],
  cancelled: ['Cancelled', 'Anulada'],
  cash: ['Cash', 'Efectivo'],
  change: ['Change', 'Modificar'],
  closing: ['Closing', 'De cierre'],
  confirmed: ['Confirmed', 'Confirmada'],
  continuous: ['Continuous', 'Continuo'],
  credit: ['Credit', 'Abono'],
  creditLine: ['Credit line', 'Línea de crédito'],
  cut: ['Cut', 'Minorada'],
  debit: ['Debit', 'Cargo'],
  deliveryDay: ['By delivery day', 'Por día de entrega'],
  dismissed: ['Dismissed', 'Desestimada'],
  economic_results: ['Economic results', 'Resultados económicos'],
  event: ['Event', 'Por evento'],
  fees: ['Fees', 'Comisiones'],
  final: ['Final', 'Definitivo'],
  futures: ['Futures', 'Futuros'],
  held: ['Awaits validation', 'Pendiente de validación'],
  in_default: ['In default', 'Impagada'],
  initial_limit: ['Initial Operating Limit', 'Límite Operativo Inicial'],
  lapsed: ['Lapsed', 'Caducada'],
  last_trade: ['Last trade', 'Última transacción'],
  late: ['Late', 'Con retraso'],
  matched: ['Matched', 'Casada'],
  matching: ['Matching', 'Casación'],
  open: ['Open', 'Abierta'],
  opening: ['Opening', 'De apertura'],
  otc: ['OTC', 'OTC'],
  paid: ['Paid', 'Pagada'],
  penalty: ['Penalty', 'Penalización'],
  pending: ['Pending', 'Pendiente'],
  portfolio: ['By portfolio', 'Por cartera'],
  provisional: ['Provisional', 'Provisional'],
  purchase: ['Purchase', 'Compra'],
  query: ['Query', 'Consulta'],
  quotes: ['Quotes', 'Ofertas'],
  refused: ['Refused', 'Rechazada'],
  register: ['Register', 'Registrar'],
  request: ['On request', 'A petición'],
  return: ['Return', 'Devolver'],
  sale: ['Sale', 'Venta'],
  scheduled: ['Scheduled', 'Programada'],
  sell: ['Sell', 'Venta'],
  simple: ['Simple', 'Simple'],
  spot: ['Spot', 'Contado'],
  submitted: ['Submitted', 'Enviada'],
  suretyInsurance: ['Surety insurance', 'Seguro de caución'],
  trade: ['Trade', 'Transacción'],
  tradeCancelled: ['Cancellation', 'Anulación'],
  trades: ['Trades', 'Transacciones'],
  trades_and_quotes: ['Trades and quotes', 'Transacciones y ofertas'],
  tradingDay: ['By trading day', 'Por día de negociación'],
  unassigned: ['Unassigned', 'Sin asignar'],
  upheld: ['Upheld', 'Estimada'],
  validation: ['Validation', 'Validación'],
  volume: ['Volume', 'De volumen'],
  withdrawn: ['Withdrawn', 'Retirada'],
}

/** One of the API's words, for a reader. One that is not known here shows as it came. */
export function word(code: string | null | undefined): string {
  const pair = WORDS[code ?? '']
  return pair ? t(...pair) : (code ?? '')
}

export function choices(...codes: string[]): [string, string][] {
  return codes.map((code) => [code, word(code)])
}

export function yesOrNo(isSo: boolean): string {
  return isSo ? t('Yes', 'Sí') : 'No'
}
