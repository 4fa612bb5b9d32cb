// Who may call each route, written by hand: a new route fails the test until it is decided here.
// O operator, A agent, B broker, T Technical Manager, C the CCP, - no token;
// o and a are a read-only operator and a read-only agent. Keep the letters in the order of ANYONE.
const ANYONE = '-OABTCoa'

export const WHO_MAY = {
  'GET /v1/venue': ANYONE,
  'GET /v1/calendar': ANYONE,
  'GET /v1/families': ANYONE,
  'GET /v1/products': ANYONE,
  'GET /v1/history/market': ANYONE,
  'PUT /v1/calendar/:calendar/:day': 'O',
  'PUT /v1/families/:name': 'O',
  'POST /v1/clock': 'O',
  'POST /v1/messages': 'O',
  'GET /v1/connections': 'Oo',
  'GET /v1/history/audit': 'Oo',
  'GET /v1/orders': 'OAoa',
  'GET /v1/positions': 'OAoa',
  'GET /v1/history/activity': 'OAoa',
  'GET /v1/history/trades': 'OAoa',
  'GET /v1/messages': 'OAoa',

  'GET /v1/guarantees/:agent': 'OAoa',
  'POST /v1/guarantees': 'O',
  'DELETE /v1/guarantees/:agent/:id': 'O',
  'GET /v1/operating-limits': 'OAoa',
  'GET /v1/operating-limits/:agent': 'OAoa',
  'GET /v1/operating-limits/:agent/buys': 'OAoa',
  'PUT /v1/operating-limits/:agent/complementary-requirement': 'O',
  'POST /v1/payments': 'O',
  'POST /v1/collection-rights/releases': 'OT',
  'GET /v1/price-limits': ANYONE,
  'POST /v1/price-limits': 'OC',
  'POST /v1/price-limits/widenings': 'O',
  'POST /v1/price-limits/requests': 'AB',
  'GET /v1/price-limits/requests': 'OABCoa',
  'POST /v1/price-limits/requests/:request/answer': 'O',
  'GET /v1/warnings/:agent': 'OAoa',
  'PUT /v1/warnings/:agent/:family': 'OA',
}
