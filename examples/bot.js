// A patient buyer: it joins the best bid, waits a little, and then pays the best offer.
import { setTimeout as sleep } from 'node:timers/promises'
import { Client } from 'cierzo/client'

const product = 'GMES 2703'
const client = new Client({ url: process.env.CIERZO_URL ?? 'http://127.0.0.1:8080', login: 'BOT' })
client.on('fill', ({ quantity, price }) => console.log(`Bought ${quantity} at ${price}`))
await client.connect()

const book = await client.book(product)
const best = (orders) => orders.find(({ aon }) => !aon).price // An AON trades only whole.
console.log(`Best bid ${best(book.bids)}, best offer ${best(book.offers)}`)

const bid = await client.order({ product, side: 'buy', quantity: 10, price: best(book.bids) })
console.log(`Bidding for ${bid.open} at ${bid.price}`)

await sleep(2000) // The client keeps the book and the open orders up to date meanwhile.
if (client.openOrders().some(({ id }) => id === bid.id)) {
  await client.modify(bid.id, { price: best(book.offers) })
}

for (const held of await client.positions()) console.log(`Holding ${held.net} of ${held.product}`)
await client.close()
