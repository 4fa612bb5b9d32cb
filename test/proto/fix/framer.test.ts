import fc from 'fast-check'
import t from 'tap'
import { Framer } from '../../../proto/fix/framer.js'
import { FixMessage } from '../../../proto/fix/message.js'
import { validate } from '../../../proto/fix/validate.js'
import { frame } from '../../support/fix-text.js'

const message = new FixMessage()
const request = (id) => frame(`35=1|112=${id}`)
const edited = (bytes, from, to) =>
  Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1')

/** The value of `tag` in each message that the chunks hold. */
function read(chunks, tag = 112, limit = 1000) {
  const framer = new Framer(limit)
  const values = []
  for (const chunk of chunks) {
    framer.push(Buffer.from(chunk))
    for (let found; (found = framer.next(message)) !== 'incomplete';) {
      if (found === 'oversized') return [...values, found]
      if (found !== 'message') continue
      validate(message)
      values.push(message.text(tag))
    }
  }
  return values
}

t.test('a data field stays whole wherever the message is split', async (t) => {
  const bytes = frame('35=5|354=8|355=a|10=000')
  const splits = [...bytes.keys()].map((at) => [bytes.subarray(0, at), bytes.subarray(at)])
  const singly = [...bytes].map((byte) => [byte])
  const results = [...splits, singly].map((chunks) => read(chunks, 355))
  t.same(results, Array(bytes.length + 1).fill(['a\x0110=000']))
})

t.test('garbled input is skipped, and the next message is read', async (t) => {
  const garbled = {
    noise: Buffer.from('GET / HTTP/1.1\r\n8=FI'),
    'wrong checksum': edited(request('x'), '112=x', '112=y'),
    'short length': edited(request('x'), '9=11', '9=5'),
    'no length': edited(request('x'), '9=11', '9='),
    'tag that is no number': frame('35=1|1x2=x'),
    'endless tag': frame('35=1|4294967408=x'),
    'MsgType out of place': frame('112=x|35=1'),
    'data longer than the message': frame('35=5|354=900|355=a'),
    'data longer than stated': frame('35=5|354=1|355=abc'),
  }
  for (const [name, bytes] of Object.entries(garbled)) {
    t.same(read([request('a'), bytes, request('b')]), ['a', 'b'], name)
  }
})

t.test('a length that is too long takes the next message with it', async (t) => {
  t.same(read([edited(request('a'), '9=11', '9=20'), request('b'), request('c')]), ['c'])
})

t.test('the size limit is exact, and needs no body to apply', async (t) => {
  const bytes = request('a')
  t.same(read([bytes], 112, bytes.length), ['a'])
  t.same(read([bytes], 112, bytes.length - 1), ['oversized'])
  t.same(read(['8=FIX.4.4\x019=99999999999999999999\x01']), ['oversized'])
  t.same(read(['8=FIX.4.4\x019=5\x01', 'x'.repeat(1000)]), ['oversized'])
})

t.test('noise is not kept', async (t) => {
  const framer = new Framer(1000)
  framer.push(Buffer.alloc(100_000, '8=FIX'))
  while (framer.next(message) !== 'incomplete');
  t.ok(framer.pendingBytes <= 40)
})

t.test('mutated input reads the same however it is cut', async (t) => {
  const order = frame('35=D|49=A|56=B|34=2|11=x|453=1|448=p|802=1|523=s|354=3|355=a|b|112=z')
  const stream = Buffer.concat([request('a'), order, request('b'), order, request('c')])
  const place = fc.nat(stream.length - 1)
  const edits = fc.array(fc.tuple(place, fc.constantFrom(...Buffer.from('\x01=-089x'))))
  const property = fc.property(edits, fc.array(place), (changes, cuts) => {
    const bytes = Buffer.from(stream)
    for (const [at, byte] of changes) bytes[at] = byte
    const edges = [0, ...cuts.sort((a, b) => a - b)]
    const chunks = edges.map((from, index) => bytes.subarray(from, edges[index + 1]))
    return read(chunks).join() === read([bytes]).join()
  })
  t.doesNotThrow(() => fc.assert(property, { seed: 1, numRuns: 3000 }))
})
