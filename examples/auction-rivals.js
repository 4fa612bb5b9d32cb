// Fills a sandbox's call with the orders of auction-book.csv, but for the AONs to sell: those are yours.
//   node examples/auction-rivals.js PRODUCT
import { readFileSync } from 'node:fs'
import { Client } from 'cierzo/client'

const [product] = process.argv.slice(2)
if (!product) {
  console.error('Usage: node examples/auction-rivals.js PRODUCT')
  process.exit(2)
}
const url = process.env.CIERZO_URL ?? 'http://127.0.0.1:8080'
const book = readFileSync(new URL('auction-book.csv', import.meta.url), 'utf8')
const rows = book.trim().split(/\r?\n/).slice(1)

// An agent's own orders may not cross in a call, so each side has its own agent.
const clients = {
  buy: new Client({ url, login: 'BUYERS' }),
  sell: new Client({ url, login: 'SELLERS' }),
}
try {
  await Promise.all(Object.values(clients).map((client) => client.connect()))
  for (const [id, side, quantity, price, type] of rows.map((row) => row.split(','))) {
    if (side === 'sell' && type === 'aon') continue
    const order = { id, product, side, quantity: Number(quantity), price, type }
    await clients[side].order({ ...order, validity: 'auction' })
    console.log(`${side} ${quantity} at ${price}${type === 'aon' ? ', all or none' : ''}`)
  }
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
await Promise.all(Object.values(clients).map((client) => client.close()))
