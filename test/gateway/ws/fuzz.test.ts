import fc from 'fast-check'
import t from 'tap'
import { Journal } from '../../../persistence/journal.js'
import { decodeClientFrame, encodeClientFrame } from '../../../proto/wire/frames.js'
import { MARCH, order } from '../../support/ws-client.js'
import { wsVenue } from '../../support/ws-venue.js'

const side = (price) => ({ price, quantity: 10 })
const entries = [{ entryId: 'e', product: MARCH, buy: side(29_000), sell: side(31_000) }]
const REQUESTS = [
  order('a', 'buy', 30, 30, { type: 4, peak: 10, step: 10, sessionDay: 20_830, portfolio: 'P' }),
  order('b', 'buy', 10, 30, { replaces: 'a', includesFilled: true }),
  order('t', 'sell', 10, 30, { type: 6, target: 2 ** 50 }),
  { cancel: { id: 'b', requestId: 'c', product: MARCH, side: 1 } },
  { massQuote: { requestId: 'q', entries } },
  { massCancel: { products: [MARCH], side: 2 } },
  { killSwitch: { release: true } },
  { protection: { quantity: 2 ** 50, windowMs: 2 ** 31 } },
  { trades: { cursor: 2 ** 62, since: 2 ** 62, limit: 2 ** 31 } },
  { trades: { since: 1e12 } },
  { orderStatus: { id: 'a' } },
  { subscribe: { products: [MARCH], view: 1, depth: 3 } },
  { unsubscribe: { products: [MARCH], view: 1 } },
  { logon: { login: 'F', token: 't', resume: [{ agent: 'F', sequence: 1 }] } },
]

const DAMAGE = {
  cut: (bytes, at) => bytes.slice(0, at),
  set: (bytes, at, value) => bytes.with(at, value),
  flip: (bytes, at, value) => bytes.with(at, bytes[at] ^ (1 << (value % 8))),
  insert: (bytes, at, value) => bytes.toSpliced(at, 0, value),
  reorder: (bytes, at) => [...bytes.slice(at), ...bytes.slice(0, at)],
}

const frames = fc
  .tuple(
    fc.array(fc.constantFrom(...REQUESTS), { minLength: 1, maxLength: 3 }),
    fc.array(
      fc.tuple(fc.constantFrom('flip', 'flip', ...Object.keys(DAMAGE)), fc.nat(), fc.nat(255)),
      { maxLength: 2 },
    ),
  )
  .map(([bodies, harms]) => {
    let bytes = [...encodeClientFrame({ requests: bodies.map((body) => ({ ref: 1, ...body })) })]
    for (const [kind, at, value] of harms) {
      if (bytes.length > 0) bytes = DAMAGE[kind](bytes, at % bytes.length, value)
    }
    return Buffer.from(bytes)
  })

t.test('damaged frames get their answers or a goodbye, and harm nothing', async (t) => {
  const seed = Number(process.env.FUZZ_SEED ?? 1)
  const numRuns = Number(process.env.FUZZ_RUNS ?? 4000)
  const venue = wsVenue()
  const nested = [
    Buffer.alloc(60_000, 0x7b),
    Buffer.alloc(60_000, 0x0a),
    Buffer.alloc(60_000, 0xff),
  ]
  const outcomes = { answered: 0, closed: 0 }
  let wire = venue.logOn('F')
  for (const [index, frame] of [...nested, ...fc.sample(frames, { seed, numRuns })].entries()) {
    if (index % 5 === 0) venue.connect().peer.receive(frame, true)
    if (wire.closed) wire = venue.logOn('F')
    wire.peer.receive(frame, true)
    const heard = wire.read()
    const refs = (messages) => messages.flatMap(({ ref }) => (ref ? [ref] : [])).join()
    const isRight = wire.closed
      ? heard.at(-1).loggedOut
      : refs(heard) === refs(decodeClientFrame(frame).requests)
    if (!isRight) return t.fail(`Seed ${seed}, frame ${frame.toString('hex')}`)
    outcomes[wire.closed ? 'closed' : 'answered']++
  }
  t.ok(outcomes.answered > numRuns / 5 && outcomes.closed > numRuns / 5, JSON.stringify(outcomes))
  t.same(venue.logOn('A').say(order('x', 'buy', 10, 0.01, { confirmed: true })), [
    '#1 A1 accepted x',
  ])
  const { market } = Journal.recover(venue.store)
  t.equal(market.agents.get('F').lastSequence, venue.market.agents.get('F').lastSequence)
})
