// Offers a block, all or none, in a product's opening auction, and reports what became of it.
//   node examples/liquidity-provider.js PRODUCT QUANTITY PRICE [URL]
import { Client } from 'cierzo/client'

const [product, quantity, price, url = 'http://127.0.0.1:8080'] = process.argv.slice(2)
if (!price) {
  console.error('Usage: node examples/liquidity-provider.js PRODUCT QUANTITY PRICE [URL]')
  process.exit(2)
}
const client = new Client({
  url,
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

try {
  await client.connect()
  if (!client.products.has(product)) throw new Error(`${product} is not listed today`)
  if (client.products.get(product).phase !== 'AUC') {
    console.log('Waiting for the next opening auction')
    await first('product', ({ code, phase }) => code === product && phase === 'AUC')
  }

  // Listen before sending: the order's next event may come in the same frame as its acceptance.
  const id = `block-${Date.now()}`
  const ended = first(
    'event',
    ({ type, order }) => order?.id === id && (type === 'removed' || order.open === 0),
  )
  const block = { id, product, side: 'sell', quantity: Number(quantity), price }
  const offered = client
    .order({ ...block, type: 'aon', validity: 'auction' })
    .then((order) => console.log(`Offered ${order.open} at ${order.price}, all or none`))

  const [end] = await Promise.all([ended, offered])
  if (end.type === 'filled') console.log(`Sold ${end.order.filled} at ${end.price}`)
  else console.log(`Not sold: ${end.reason}`)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
}
await client.close()
