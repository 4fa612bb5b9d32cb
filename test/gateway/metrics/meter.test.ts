import { appendFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import {
  formatInterval,
  newHistogram,
  readDayFile,
  STAGES,
} from '../../../gateway/metrics/day-file.js'
import { DayWriter } from '../../../gateway/metrics/day-writer.js'
import { createLog, droppedLogLines, MAX_LINES_PER_SECOND } from '../../../gateway/metrics/log.js'
import { Meter } from '../../../gateway/metrics/meter.js'

function clocked() {
  const clock = { ms: 0, now: () => clock.ms }
  const meter = new Meter(clock)
  const read = (protocol, orders) => {
    const gateway = meter.gateway(protocol)
    gateway.beginInput()
    for (let count = 0; count < orders; count++) {
      clock.ms += 1
      meter.applying({ type: 'order' })
      clock.ms += 2
      meter.applied()
    }
    gateway.endInput()
  }
  const after = (ms, step) => {
    clock.ms += ms
    meter[step]()
  }
  const means = (protocol, commands) =>
    STAGES.map((stage) => `${stage} ${meter[protocol].stages[stage].sum / commands / 1e6}`).join(
      ', ',
    )
  return { meter, read, after, means }
}

t.test('a batch is split into stages, and what comes meanwhile waits for the next', async (t) => {
  const { meter, read, after, means } = clocked()
  read('fix', 100)
  after(5, 'closing')
  read('ws', 1)
  after(7, 'stored')
  t.equal(meter.waitingCommands, 101)
  after(4, 'released')
  t.equal(means('fix', 100), 'decode 1, queue 5, match 2, commit 10, send 4, total 319')
  after(0, 'closing')
  after(20, 'stored')
  after(1, 'released')
  t.equal(means('ws', 1), 'decode 1, queue 11, match 2, commit 20, send 1, total 35')
  t.equal(meter.fix.stages.total.endInterval().totalCount, 100)
  t.equal(meter.fix.stages.total.endInterval().totalCount, 0)
  t.equal(meter.waitingCommands, 0)
})

t.test('old days go, and a line cut short by a crash loses only itself', async (t) => {
  const directory = t.testdir({ '2027-01-10.hlog': '', '2027-01-11.hlog': '', 'notes.txt': '' })
  const startMs = Date.parse('2027-01-12T10:00:00.123Z')
  const histogram = newHistogram()
  histogram.recordValueWithCount(200, 3)
  const line = formatInterval({ series: 'fix.match', startMs, endMs: startMs + 10_000, histogram })
  const path = join(directory, '2027-01-12.hlog')
  await new DayWriter(directory, 2).append(startMs, line)
  appendFileSync(path, line.slice(0, -9))
  await new DayWriter(directory, 2).append(startMs, line)
  const found = []
  for await (const { series, startMs, endMs, histogram } of readDayFile(path)) {
    found.push([series, startMs, endMs, histogram.totalCount, histogram.maxValue])
  }
  t.same(found, Array(2).fill(['fix.match', startMs, startMs + 10_000, 3, 200]))
  t.same(readdirSync(directory), ['2027-01-11.hlog', '2027-01-12.hlog', 'notes.txt'])
})

t.test('a flood of log lines is cut and counted, and hides no error', async (t) => {
  const lines = []
  const clock = { ms: 0, now: () => clock.ms }
  const log = createLog('info', { write: (line) => lines.push(JSON.parse(line).msg) }, clock)
  log.debug('below the level')
  for (let count = 0; count < MAX_LINES_PER_SECOND + 7; count++) log.child({}).info('flood')
  log.error('fault')
  clock.ms = 1000
  log.info('later')
  t.same(lines, [...Array(MAX_LINES_PER_SECOND).fill('flood'), 'fault', 'later'])
  t.equal(droppedLogLines(), 7)
})
