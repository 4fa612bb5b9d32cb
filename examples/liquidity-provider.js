// Offers blocks, each all or none, in a product's next auction, and reports what became of them.
//   node examples/liquidity-provider.js PRODUCT QUANTITY@PRICE...
import { Client } from 'cierzo/client'

const [product, ...blocks] = process.argv.slice(2)
if (blocks.length === 0 || !blocks.every((block) => /^\d+@[^@]+$/.test(block))) {
  console.error('Usage: node examples/liquidity-provider.js PRODUCT QUANTITY@PRICE...')
  process.exit(2)
}
const client = new Client({
  url: process.env.CIERZO_URL ?? 'http://127.0.0.1:8080',
  login: process.env.CIERZO_LOGIN ?? 'PROVIDER',
  password: process.env.CIERZO_PASSWORD,
})

/** The first of the client's events of that name to pass the test. */
function first(name, passes) {
  return new Promise((resolve, reject) => {
    client.on(name, (value) => passes(value) && resolve(value))
    client.on(
      'state',
      (state, cause) => state === 'closed' && cause.reason !== 'logout' && reject(cause),
    )
  })
}

async function offer(block, index) {
  const [quantity, price] = block.split('@')
  // Listen before sending: the order's next event may come in the same frame as its acceptance.
  const id = `block-${index + 1}-${Date.now()}`
  const ended = first(
    'event',
    ({ type, order }) => order?.id === id && (type === 'removed' || order.open === 0),
  )
  const terms = { id, product, side: 'sell', quantity: Number(quantity), price }
  const offered = client
    .order({ ...terms, type: 'aon', validity: 'auction' })
    .then((order) => console.log(`Offered ${order.open} at ${order.price}, all or none`))

  const [end] = await Promise.all([ended, offered])
  if (end.type === 'filled') console.log(`Sold ${end.order.filled} at ${end.price}`)
  else console.log(`Did not sell ${quantity}: ${end.reason}`)
}

try {
  await client.connect()
  if (!client.products.has(product)) throw new Error(`${product} is not listed today`)
  if (client.products.get(product).phase !== 'AUC') {
    console.log('Waiting for the next auction')
    await first('product', ({ code, phase }) => code === product && phase === 'AUC')
  }

  await Promise.all(blocks.map(offer))
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
await client.close()
