import t from 'tap'
import { readEvent } from '../../../proto/client/read.js'
import { decodeServerFrame, encodeServerFrame } from '../../../proto/wire/frames.js'

const stamp = { agent: 'ALFA', sequence: 7, time: 1_800_000_000_000 }

function read(body) {
  const frame = encodeServerFrame({ messages: [{ event: { ...stamp, ...body } }] })
  return readEvent(decodeServerFrame(frame).messages[0].event)
}

t.test("an operator's message is an event, and an unknown event keeps its number", async (t) => {
  t.strictSame(read({ message: { text: 'Closing early' } }), {
    ...stamp,
    type: 'message',
    text: 'Closing early',
  })
  t.strictSame(read({}), { ...stamp, type: 'other' })
})
