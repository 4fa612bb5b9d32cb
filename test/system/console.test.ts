import t from 'tap'
import { apiAs } from '../support/api.js'
import { memberRow } from '../support/members.js'
import { SPOT } from '../support/risk.js'
import { startSandbox } from '../support/server.js'
import { buy, PRODUCT, sell, trader, urlOf } from '../support/typed-client.js'
import { openBrowser, openScreen } from './support/browser.js'
import { consoleOn } from './support/console.js'

const venue = await startSandbox(t, '--bots')
const [alfa, beta] = await Promise.all([trader(t, venue, 'ALFA'), trader(t, venue, 'BETA')])
const [operator, a] = await Promise.all([apiAs(venue, 'operator'), apiAs(venue, 'ALFA')])
const page = await openScreen(await openBrowser(t), urlOf(venue))
await page.getByRole('button', { name: 'Be the operator' }).click()
const { open, act, press, shows } = consoleOn(page)
const Reason = '<b>Checked</b>'
const twice = { asksAgain: true }

t.test('phases and auctions', async (t) => {
  await a.post('/v1/requested-auctions', {
    ...{ agent: 'ALFA', side: 'sell', clearing: 'ccp', code: 'LNG FEB', area: 'TVB' },
    ...{ firstDelivery: '2027-02-01', lastDelivery: '2027-02-28', lot: 10, maxQuantity: 5000 },
    ...{ tick: '0.01', minPrice: '1.00', maxPrice: '100.00' },
    ...{ day: '2027-01-13', opens: '11:00', closes: '11:30' },
  })
  const block = { product: 'GMES 2704', side: 'buy', quantity: 500, price: '30.00', opens: '12:00' }
  await a.post('/v1/block-auctions', { agent: 'ALFA', ...block })
  await open('Sessions')
  t.same(await act('Phases', PRODUCT, 'Interrupt', { Reason }, twice), { products: 1 })
  await shows('Phases', 'Interrupted')
  t.same(await act('Phases', PRODUCT, 'Resume'), { products: 1 })
  const stopped = await act('Phases', '', 'Interrupt market', { Reason, Segment: ['spot'] }, twice)
  t.same(await act('Phases', '', 'Resume market'), stopped)

  const terms = { Product: [PRODUCT], Reason, Validation: ['yes'], 'Open book': ['yes'] }
  t.match(await act('Auctions', '', 'Call an auction', terms), { validation: true, open: true })
  await act('Auctions', 'Event', 'Extend')
  await alfa.order(buy(10, '30.00'))
  await beta.order(sell(10, '30.00'))
  await act('Phases', '', 'Move the clock', { Minutes: '10' })
  t.match(await act('Auctions', 'Event', 'Validate'), { stage: 'matched' })
  await act('Auctions', /Event.*Matched/, 'Repeat', { Reason })
  await act('Phases', '', 'Move the clock', { Minutes: '5' })
  t.match(await act('Auctions', /Event.*(Awaits validation|Matched)/, 'Annul', { Reason }), {
    stage: 'annulled',
  })

  t.match(await act('Requests for auctions', 'Block', 'Approve', { Waive: true }), {
    status: 'called',
  })
  await act('Auctions', '', 'Call an auction', {
    Product: [PRODUCT],
    Reason,
    Opens: '2027-01-12T15:00',
  })
  t.match(await act('Auctions', /Event.*Scheduled/, 'Change', { Method: ['lowest'] }), {
    method: 'lowest',
  })
  const approved = await act('Requests for auctions', 'LNG', 'Approve', { Guarantee: '10,50' })
  t.match(approved, { status: 'called', guarantee: '10.50' })
  t.match(await act('Requests for auctions', 'LNG', 'Call off', { Reason }), {
    status: 'cancelled',
  })
})

t.test('members and logins', async (t) => {
  await a.post('/v1/members/ALFA/changes', { town: 'Huesca' })
  await a.post('/v1/members/ALFA/changes', { province: 'Teruel' })
  await open('Members')
  const row = memberRow('DELTA', 900)
  const admission = {
    ...{ Agent: 'DELTA', EIC: row.eic, 'Legal name': row.legalName, 'Tax ID': row.taxId },
    ...{ Address: row.address, 'Post code': row.postCode, Town: row.town },
    ...{ Province: row.province, Country: row.country, IBAN: row.iban, Spot: true },
  }
  t.same(await act('Members', '', 'Admit', admission), { admitted: 1 })
  await act('Members', 'DELTA', 'Change', { 'Market maker': true })
  await act('Members', 'DELTA', 'Add a segment', { Segment: ['futures'] })
  await press('Members', 'DELTA', 'Authorisations')
  await act('Authorisations: DELTA', '', 'Authorise', { Level: ['partial'] })
  await shows('Authorisations: DELTA', /PVBPartial/)
  await act('Cleared by the CCP: DELTA', '', "Enter the CCP's word")
  await act('Disqualifications: DELTA', '', 'Disqualify', { Reason })
  t.same(await act('Disqualifications: DELTA', Reason, 'Lift'), { remaining: 0 })
  await act('Members', /DELTA.*Futures/, 'Withdraw', { Segment: ['futures'] })
  t.match(await operator.get('/v1/members/DELTA'), { marketMaker: true, segments: ['spot'] })

  const { password } = await act('Logins', '', 'Create a login', { Login: 'd-1', Agents: 'DELTA' })
  t.equal(await page.locator('dialog code').textContent(), password)
  await page.keyboard.press('Escape')
  t.match(await act('Logins', 'd-1', 'Change', { 'Read only': true }), { readOnly: true })
  t.not((await act('Logins', 'd-1', 'New password')).password, password)
  await page.getByRole('button', { name: 'Close', exact: true }).click()
  t.match(await act('Logins', 'd-1', 'Revoke'), { revoked: true })
  t.match(await act('Logins', 'd-1', 'Restore'), { revoked: false })

  t.same(await act('Change requests', 'Teruel', 'Reject', { Reason }), { accepted: false })
  await act('Change requests', 'Huesca', 'Accept')
  t.match(await a.get('/v1/members/ALFA'), { town: 'Huesca' })
})

t.test('limits and guarantees', async (t) => {
  const wish = { agent: 'ALFA', action: 'register', id: 'cash-2', kind: 'cash', amount: '1000' }
  await a.post('/v1/guarantee-requests', wish)
  await a.post('/v1/guarantee-requests', { ...wish, id: 'cash-3' })
  await open('Limits')
  await act('Price limits', '', 'Set limits', { Product: [PRODUCT], Lowest: '10', Highest: '50' })
  t.match(await act('Price limits', PRODUCT, 'Widen', { Highest: '55,5' }), { max: '55.50' })
  await a.post('/v1/price-limits/requests', {
    product: PRODUCT,
    min: '5',
    max: '60',
    reason: Reason,
  })
  t.match(await act('Requests for wider limits', Reason, 'Grant'), { status: 'accepted' })

  const deposit = { Agent: ['ALFA'], Reference: 'cash/1', Amount: '5000' }
  await act('Operating Limits', '', 'Register a guarantee', deposit)
  await act('Operating Limits', 'ALFA', 'Complementary requirement', { Amount: '100', Reason })
  await press('Operating Limits', 'ALFA', 'Guarantees')
  t.same(await act('Guarantees: ALFA', 'cash/1', 'Return'), { returned: '5000.00' })
  await act('Guarantees: ALFA', 'opening-auctions', 'Rate')
  t.same(await act('Guarantee requests', 'cash-3', 'Deny', { Reason }), { accepted: false })
  t.same(await act('Guarantee requests', 'cash-2', 'Accept'), { accepted: true })
})

t.test('cancellations, claims and OTC trades', async (t) => {
  // One large bid outlasts whatever the bots offer below it, so each of these sales trades.
  await beta.order(buy(5000, '30.00', { product: SPOT }))
  for (let count = 0; count < 5; count++) await alfa.order(sell(10, '30.00', { product: SPOT }))
  const { entries } = await a.get(`/v1/history/trades?product=${SPOT}`)
  const [first, second, third, fourth, fifth] = entries.map(({ trade }) => trade)
  await a.post('/v1/cancellations', { trade: second, reason: Reason })
  await a.post('/v1/claims', { kind: 'matching', trade: third, text: Reason })
  await a.post('/v1/cancellations', { trade: fourth, reason: 'Mistyped' })
  await a.post('/v1/claims', { kind: 'matching', trade: fifth, text: 'Passed over' })
  await open('Trades')
  t.match(await act('Cancellations', 'Mistyped', 'Grant', { Reason }), { status: 'cancelled' })
  t.match(await act('Claims', 'Passed over', 'Dismiss', { Answer: 'No.' }), { status: 'dismissed' })
  const cancellation = { Trade: String(first), Reason }
  t.same(await act('Cancellations', '', 'Cancel a trade', cancellation, twice), { trade: first })
  t.match(await act('Cancellations', Reason, 'Refuse', { Reason }), { status: 'refused' })
  const verdict = { Answer: 'So it was.', Remedy: ['cancel'] }
  t.match(await act('Claims', Reason, 'Uphold', verdict), { status: 'upheld' })

  const terms = { Buyer: ['ALFA'], Seller: ['BETA'], Product: [PRODUCT], Price: '30', MWh: '10' }
  t.match(await act('OTC trades', '', 'Register a trade', terms), { status: 'confirmed' })
  await act('OTC trades', 'ALFA', 'Cancel the trade')
  t.match(await act('OTC trades', 'ALFA', 'The CCP cancels'), { status: 'cancelled' })
})

t.test('messages and the system', async (t) => {
  await open('System')
  const message = { Text: Reason, To: ['ALFA'] }
  t.same(await act('Messages sent', '', 'Send a message', message), { recipients: 1 })
  await shows('Messages sent', Reason)
  await shows('Connections', 'BETA')
})

t.test('billing and payments', async (t) => {
  await open('Sessions')
  await act('Phases', '', 'Move the clock', { 'Or until': '2027-01-18T09:00' })
  await open('Billing')
  const payment = { Agent: ['ALFA'], Amount: '100,25', Bank: 'TRF-1' }
  t.match(await act('Payments received', '', 'Record a payment', payment), { recorded: 1 })
  await shows('Payments received', '100.25')
  await act('Open notes', '', 'Charge or credit', { Agent: ['ALFA'], Amount: '15', Reason })
  const { invoice } = await act('Latest invoices', 'ALFA', 'Rectify', { Amount: '-1', Reason })
  await shows('Latest invoices', invoice)
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    press('Open notes', /^N/, 'Page'),
  ])
  t.match(file.suggestedFilename(), /^N.*\.html$/)
  t.same(page.problems, [])
})
