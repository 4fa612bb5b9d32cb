// Quotes both sides of one product, and leans its prices against the position that it builds up.
//   node examples/market-maker.js PRODUCT FAIR_PRICE
import { Client, fromThousandths, toThousandths } from 'cierzo/client'

const [product, fairPrice] = process.argv.slice(2)
if (!fairPrice) {
  console.error('Usage: node examples/market-maker.js PRODUCT FAIR_PRICE')
  process.exit(2)
}
const SIZE = 50 // MWh/day on each side
const MAX_POSITION = 200
const HALF_SPREAD_TICKS = 10

const client = new Client({
  url: process.env.CIERZO_URL ?? 'http://127.0.0.1:8080',
  login: process.env.CIERZO_LOGIN ?? 'MAKER',
  password: process.env.CIERZO_PASSWORD,
  cancelOnDisconnect: true,
})
let quoting = Promise.resolve()

async function quote() {
  const terms = client.products.get(product)
  if (client.state !== 'connected' || terms?.phase !== 'CON') return
  const positions = (await client.positions()).filter((held) => held.product === product)
  const net = positions.reduce((sum, held) => sum + held.net, 0)
  const tick = toThousandths(terms.tick)
  const middle = toThousandths(fairPrice) - Math.trunc(net / terms.lot) * tick
  const at = (ticks) => ({ price: fromThousandths(middle + ticks * tick), quantity: SIZE })
  const buy = net + SIZE <= MAX_POSITION ? at(-HALF_SPREAD_TICKS) : null
  const sell = net - SIZE >= -MAX_POSITION ? at(HALF_SPREAD_TICKS) : null
  const refused = await client.quote([{ product, buy, sell }])
  for (const { side, message } of refused) console.log(`The ${side} side was refused: ${message}`)
  if (refused.length === 0)
    console.log(`Position ${net}, quoting ${buy?.price ?? '-'} / ${sell?.price ?? '-'}`)
}

/** One at a time, so that an older quote never overtakes a newer one. */
function requote() {
  quoting = quoting.then(quote).catch((error) => console.log(`Not quoted: ${error.message}`))
}

try {
  await client.connect()
  if (!client.products.has(product)) throw new Error(`${product} is not listed today`)
  await client.protectQuotes({ quantity: 3 * SIZE, windowMs: 1000 })
} catch (error) {
  console.error(error.message)
  process.exit(1)
}
client.on('fill', ({ order, quantity, price }) => {
  console.log(`${order.side === 'buy' ? 'Bought' : 'Sold'} ${quantity} at ${price}`)
  requote()
})
client.on('product', ({ code }) => code === product && requote())
client.on('state', (state, cause) => {
  console.log(cause ? `${state}: ${cause.message}` : state)
  requote() // A disconnect cancelled the quotes.
})
process.once('SIGINT', () => client.close())
requote()
