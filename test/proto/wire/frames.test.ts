import { spawnSync } from 'node:child_process'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import t from 'tap'
import { decodeServerFrame, encodeServerFrame } from '../../../proto/wire/frames.js'

t.test('the generated code is that of the schema', async (t) => {
  const run = spawnSync(process.execPath, ['scripts/generate-wire.js', '--check'])
  t.same([run.status, String(run.stderr)], [0, ''])
})

t.test('64-bit fields are exact plain numbers', async (t) => {
  const order = { price: -30_100, filledValue: 2 ** 51 + 1 }
  const event = { sequence: Number.MAX_SAFE_INTEGER, accepted: { order } }
  const read = decodeServerFrame(encodeServerFrame({ messages: [{ event }] })).messages[0].event
  const { price, filledValue, open } = read.accepted.order
  t.strictSame(
    [read.body, read.sequence, price, filledValue, open],
    ['accepted', event.sequence, order.price, order.filledValue, 0],
  )
})

t.test('the codec runs with nothing of Node', async (t) => {
  const { outputFiles } = buildSync({
    entryPoints: ['proto/wire/frames.ts'],
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'wire',
  })
  const use = `wire.decodeClientFrame(wire.encodeClientFrame(
    { requests: [{ order: { id: 'añejo', price: 30100 } }] })).requests[0].order`
  const order = runInNewContext(`var self = globalThis; ${outputFiles[0].text}; ${use}`, {
    TextDecoder,
    TextEncoder,
  })
  t.strictSame([order.id, order.price], ['añejo', 30_100])
})
