import t from 'tap'
import { startSandbox, startServer } from '../support/server.js'
import { JspurefixInitiator } from './support/jspurefix.js'
import { hears, leave, manageOrders, SHORT_CALL } from './support/trading-story.js'
import { tradeEveryType, tradeInAuction } from './support/trading-story.js'

async function logOn(t, { fixPort: port }, login) {
  const client = new JspurefixInitiator(t, { port, login })
  await hears(t, client, '35=A')
  return client
}

t.test('jspurefix trades every order type and accepts every answer', async (t) => {
  const venue = await startSandbox(t)
  const [seller, buyer] = [await logOn(t, venue, 'SELLER'), await logOn(t, venue, 'BUYER')]
  await tradeEveryType(t, seller, buyer)
  t.match(buyer.decoded[1], {
    ClOrdID: 'extended',
    Instrument: { Symbol: 'GMES 2703' },
    OrderQtyData: { OrderQty: 20 },
    LastPx: 30,
    AvgPx: 30,
  })
  await manageOrders(t, buyer)
  await Promise.all([leave(t, seller), leave(t, buyer)])
})

t.test('jspurefix trades in the opening auction', async (t) => {
  const venue = await startServer(t, ...SHORT_CALL)
  const [seller, buyer] = await Promise.all([logOn(t, venue, 'SELLER'), logOn(t, venue, 'BUYER')])
  await tradeInAuction(t, seller, buyer)
  await Promise.all([leave(t, seller), leave(t, buyer)])
})
