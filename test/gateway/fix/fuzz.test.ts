import fc from 'fast-check'
import t from 'tap'
import { HANDLERS } from '../../../gateway/fix/inbound/dispatch.js'
import { CHANGES, PUBLIC, questions } from '../../support/fix-probes.js'
import { fixTime, frame } from '../../support/fix-text.js'
import { fixVenue, show } from '../../support/fix-venue.js'

const MESSAGES = [
  ...CHANGES,
  ...PUBLIC,
  ...questions('A'),
  ['AD', '568=t|569=1|580=2|75=20270112|60=20270112-09:00:00|75=20270113'],
  ['Z', '117=c|298=1|295=1|55=GMES 2703'],
  ['A', '98=0|108=30|141=Y|20003=Y'],
  ['1', '112=X'],
  ['2', '7=1|16=0'],
  ['4', '123=Y|36=9'],
]
const VALUES = ['', '0', '1', '-1', '0.5', 'Y', 'ñ', '00000101', '9'.repeat(30), 'x'.repeat(999)]

const place = fc.nat(9999)
const edits = (...kinds) =>
  fc.array(fc.tuple(fc.constantFrom(...kinds), place, place), { maxLength: 2 })

/** Each damages a list, of fields or of bytes or of messages, at two places. */
const cut = (items, at, length) => items.splice(at % items.length, 1 + (length % 8))
const repeat = (items, at, to) => items.splice(to % items.length, 0, items[at % items.length])
const move = (items, at, to) =>
  items.splice(to % items.length, 0, ...items.splice(at % items.length, 1))
const setByte = (bytes, at, value) => (bytes[at % bytes.length] = value % 256)
const setValue = (fields, at, value) => {
  const index = at % fields.length
  fields[index] = `${fields[index].split('=')[0]}=${VALUES[value % VALUES.length]}`
}

function damaged(items, changes) {
  for (const [edit, first, second] of changes) if (items.length > 0) edit(items, first, second)
  return items
}

t.test('every message that the venue takes has a sample in support/fix-probes.ts', async (t) => {
  const typesOf = (rows) => [...new Set(rows.map(([type]) => type))].sort()
  const handled = (changes) => [...HANDLERS].filter(([, each]) => each.changesMarket === changes)
  t.same(typesOf(CHANGES), typesOf(handled(true)))
  // A BusinessMessageReject is never answered.
  t.same(typesOf([...PUBLIC, ...questions('A'), ['j']]), typesOf(handled(false)))
})

t.test('cut, mutated and reordered input gets valid answers, and harms no one', async (t) => {
  const venue = fixVenue()
  venue.admit('B')
  const bystander = venue.logOn('C')
  const now = fixTime(venue.realClock.time)
  const answered = new Set()
  const message = fc.tuple(
    fc.constantFrom(...MESSAGES),
    edits(cut, repeat, move, setValue, setValue),
  )
  const property = fc.property(
    fc.array(message, { minLength: 4, maxLength: 10 }),
    edits(cut, repeat, move),
    edits(cut, move, setByte),
    fc.integer({ min: 1, max: 400 }),
    (messages, messageEdits, byteEdits, chunkSize) => {
      const client = venue.connect('A')
      if (client.logon('141=Y')[0][35] !== 'A') return false
      const frames = messages.map(([[type, text], fieldEdits]) => {
        const timed = ['D', 'F', 'G', 'q', 'AN'].includes(type) ? `${text}|60=${now}` : text
        const header = `35=${type}|49=A|56=CIERZO|34=${client.sequence++}|52=${now}`
        return frame([header, ...damaged(timed.split('|'), fieldEdits)].join('|'))
      })
      const bytes = damaged([...Buffer.concat(damaged(frames, messageEdits))], byteEdits)
      while (bytes.length > 0) client.peer.receive(Buffer.from(bytes.splice(0, chunkSize)))
      for (const answer of client.read()) answered.add(answer[35])
      client.drop()
    },
  )
  fc.assert(property, { seed: 3, numRuns: 1000 })
  const unreached = ['2', '3', '8', '9', 'b', 'r', 'AQ', 'AO', 'AR', 'W', 'f', 'y'].filter(
    (type) => !answered.has(type),
  )
  t.same(unreached, [], 'the input reaches every handler')
  t.same(show(bystander.send('1', '112=X'), 35, 34), ['35=0|34=2'])
  const back = fixVenue({ store: venue.store }).connect('C', bystander.sequence)
  t.same(show(back.logon(), 35, 34), ['35=A|34=3'], 'the journal recovers')
})
