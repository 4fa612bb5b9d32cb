import { Decimal } from 'decimal.js'
import fc from 'fast-check'
import t from 'tap'
import { Fragment } from '../../../proto/fix/fragment.js'
import { FixWriter } from '../../../proto/fix/writer.js'
import { frame } from '../../support/fix-text.js'

const writer = new FixWriter()
const written = () => writer.take().toString('latin1').replaceAll('\x01', '|')

t.test('length and checksum are right at every size', async (t) => {
  const texts = [...Array(1100).keys(), 9990, 70_000].map((size) => 'ÿ'.repeat(size + 1))
  for (const text of texts) writer.begin('5').text(58, text).end()
  t.ok(writer.take().equals(Buffer.concat(texts.map((text) => frame(`35=5|58=${text}`)))))
})

t.test('a checksum of 18 has three digits', async (t) => {
  const texts = Array.from({ length: 254 }, (_, code) => String.fromCharCode(code + 2))
  const text = texts.find((text) => frame(`35=5|58=${text}`).includes('10=018'))
  writer.begin('5').text(58, text).end()
  t.match(written(), /\|10=018\|$/)
})

t.test('text cannot break the framing', async (t) => {
  writer.text(58, 'a\x0110=000ā€ñ').text(1, '').serial(37, '\x01', 7)
  writer.fragment(Fragment.of([49, 'a\x01ā']))
  t.equal(written(), '58=a?10=000??ñ|37=?-7|49=a??|')
})

t.test('numbers are exact', async (t) => {
  for (const price of [0, 5, -50, 30100, 30105, 9999990]) writer.price(44, price)
  t.equal(written(), '44=0.00|44=0.005|44=-0.05|44=30.10|44=30.105|44=9999.99|')
  for (const value of [0, -1, 1000, 2 ** 31, 2 ** 53 - 1]) writer.integer(20001, value)
  t.equal(written(), '20001=0|20001=-1|20001=1000|20001=2147483648|20001=9007199254740991|')
  t.equal(writer.decimal(6, 9999_033_330, 6) && written(), '6=9999.03333|')
})

t.test('any number is written as decimal arithmetic would write it', async (t) => {
  const plain = (units, places) => {
    const value = new Decimal(units).div(10 ** places)
    return value.toFixed(Math.max(2, value.decimalPlaces()))
  }
  const nearPowers = fc
    .tuple(fc.integer({ min: 0, max: 15 }), fc.integer({ min: -2, max: 2 }))
    .map(([power, step]) => 10 ** power + step)
  const numbers = fc.oneof(fc.integer(), fc.maxSafeInteger(), nearPowers)
  const property = fc.property(numbers, (value) => {
    writer.integer(38, value).price(44, value).decimal(6, value, 6)
    return written() === `38=${value}|44=${plain(value, 3)}|6=${plain(value, 6)}|`
  })
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 20_000 }))
})

t.test('timestamps follow the clock across a second, and back', async (t) => {
  const midnight = Date.UTC(2027, 0, 1)
  for (const offset of [-1, 0, 7, -1000]) writer.timestamp(52, midnight + offset)
  t.equal(
    written(),
    '52=20261231-23:59:59.999|52=20270101-00:00:00.000|52=20270101-00:00:00.007|52=20261231-23:59:59.000|',
  )
})
