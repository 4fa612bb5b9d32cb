import fc from 'fast-check'
import t from 'tap'
import { commandValue, NOT_A_VALUE, parseScaled } from '../../../core/units.js'
import { FixMessage } from '../../../proto/fix/message.js'
import { frame } from '../../support/fix-text.js'

const message = new FixMessage()

function parsed(fields) {
  if (!message.parse(frame(fields))) throw new Error(`Garbled: ${fields}`)
  return message
}

t.test('prices and quantities are exact or not values', async (t) => {
  const price = (text) => parsed(`35=D|44=${text}`).price(44)
  t.same(['31.5', '031.500', '31.50000', '-.05', '7.'].map(price), [31500, 31500, 31500, -50, 7000])
  for (const text of ['31.5001', '.', '1e3', '4294967.306', '9'.repeat(400)]) {
    t.equal(price(text), NOT_A_VALUE)
  }
  t.equal(parsed('35=D|38=100.0').quantity(38), 100)
  t.equal(parsed('35=D|38=100.5').quantity(38), NOT_A_VALUE)
  t.equal(parsed('35=D').quantity(38), NOT_A_VALUE)
})

t.test('a price reads as it does in an order file', async (t) => {
  const texts = fc.string({ unit: fc.constantFrom(...'00019.-'), maxLength: 9 })
  const property = fc.property(
    texts,
    (text) => parsed(`35=D|44=${text}`).price(44) === commandValue(parseScaled(text, 3)),
  )
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 5000 }))
})

t.test('times and dates', async (t) => {
  const time = (text) => parsed(`35=0|52=${text}`).timestamp(52)
  t.equal(time('20280229-23:59:58'), Date.UTC(2028, 1, 29, 23, 59, 58))
  t.equal(time('20270112-10:00:00.123456'), Date.UTC(2027, 0, 12, 10, 0, 0, 123))
  for (const text of ['20270229-10:00:00', '20270112-24:00:00', '20270112', '20270112-10:00:00.']) {
    t.ok(Number.isNaN(time(text)), text)
  }
  t.equal(parsed('35=D|75=19700103').date(75), 2)
})

t.test('nothing is left of the message before', async (t) => {
  parsed('35=D|55=Aa|20002=Y')
  t.same([message.name(55), message.flag(20002)], ['Aa', true])
  // `BB` has the same hash as `Aa`.
  parsed('35=AF|55=BB')
  t.same([message.type, message.name(55), message.has(20002)], ['AF', 'BB', false])
})

t.test('groups within groups', async (t) => {
  parsed('35=i|117=q|296=2|302=a|295=2|299=1|132=30|299=2|133=31|302=b|295=1|299=3|132=29.5')
  const sets = message
    .group(296)
    .map((set) => [
      set.text(302),
      set.group(295).map((entry) => [entry.text(299), entry.price(132)]),
    ])
  t.same(sets, [
    [
      'a',
      [
        ['1', 30000],
        ['2', NOT_A_VALUE],
      ],
    ],
    ['b', [['3', 29500]]],
  ])
  t.equal(parsed(`35=D|386=200${'|336=x'.repeat(200)}`).group(386).length, 200)
})
