import t from 'tap'
import { cierzo } from '../support/cli.js'
import { referencePath } from './support/reference.js'

// The Iberian power market's auction for hour 1 of 2 January 2009, in tenths of a MWh.
function clear(file) {
  const { stdout } = cierzo(
    'auction',
    referencePath(`data/omie/${file}`),
    '--method',
    'lowest',
    '--json',
  )
  const { price, quantity, fills } = JSON.parse(stdout)
  return { price, quantity, filled: fills.reduce((sum, fill) => sum + fill.quantity, 0) }
}

t.test("OMIE's matched curves clear at the published price and volume", async (t) => {
  t.strictSame(clear('matched.csv'), { price: '53.69', quantity: 253121, filled: 2 * 253121 })
})

t.test("OMIE's offered curves, which lack the orders' conditions, clear lower", async (t) => {
  t.strictSame(clear('offered.csv'), { price: '49.94', quantity: 253471, filled: 2 * 253471 })
})
