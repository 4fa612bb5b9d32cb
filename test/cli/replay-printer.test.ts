import { Writable } from 'node:stream'
import { setImmediate } from 'node:timers/promises'
import t from 'tap'
import { Printer } from '../../cli/replay/printer.js'

function slowOutput() {
  const taken = []
  const pending = []
  const write = (piece, _, done) => void (taken.push(piece), pending.push(done))
  const format = { heading: 'heading\n', line: (text) => `${text}\n` }
  const printer = new Printer(format, new Writable({ write, highWaterMark: 4 }), () => undefined)
  return { printer, pending, written: () => taken.join('') }
}

t.test('a result is written only once its batch is durable', async (t) => {
  const { printer, written } = slowOutput()
  printer.add('stored')
  printer.seal()
  printer.add('later')
  t.equal(written(), '')
  printer.release()
  t.equal(written(), 'heading\nstored\n')
})

for (const [outcome, error] of [['reads'], ['leaves', new Error('gone')]]) {
  t.test(`a slow reader holds the replay back until it ${outcome}`, async (t) => {
    const { printer, pending } = slowOutput()
    printer.add('first')
    printer.seal()
    printer.release()
    t.ok(printer.isFull)
    const drained = printer.drained().then(() => 'drained')
    t.equal(await Promise.race([drained, setImmediate()]), undefined)
    pending[0](error)
    await drained
    t.notOk(printer.isFull)
  })
}
