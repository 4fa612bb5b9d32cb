import t from 'tap'
import { commandValue, formatPrice, NOT_A_VALUE, parseScaled } from '../../core/units.js'

t.test('every spelling of a price reads the same', async (t) => {
  for (const text of ['31.5', '31.50', '031.500', '31.50000']) t.equal(parseScaled(text, 3), 31500)
  t.equal(parseScaled('100.0', 0), 100)
  t.equal(parseScaled('-0.05', 3), -50)
})

t.test('what cannot be held exactly is not rounded', async (t) => {
  for (const text of ['31.5001', '', '.', '1e3', '3 1', '9007199254740993']) {
    t.equal(parseScaled(text, 3), undefined, text)
  }
  t.same([undefined, 1.5, 2 ** 32 + 10, 10].map(commandValue), [
    NOT_A_VALUE,
    NOT_A_VALUE,
    NOT_A_VALUE,
    10,
  ])
})

t.test('prices show two decimals, or three where needed', async (t) => {
  t.same([30100, 30105, -50, 0].map(formatPrice), ['30.10', '30.105', '-0.05', '0.00'])
})
