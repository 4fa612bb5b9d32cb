import { readFileSync, writeFileSync } from 'node:fs'
import { HistogramLogReader } from 'hdr-histogram-js'
import sax from 'sax'
import t from 'tap'
import { runCompare, runReport } from '../../perf/results/commands.js'
import { compareRuns } from '../../perf/results/compare.js'
import { decode } from '../../perf/results/histograms.js'
import { formatHlog } from '../../perf/results/hlog.js'
import { formatHeadline } from '../../perf/results/html/headline.js'
import { formatPage } from '../../perf/results/html/page.js'
import { readResults } from '../../perf/results/read.js'
import { readVenueDay } from '../../perf/results/venue-day.js'
import { writeResults } from '../../perf/results/write.js'
import { encoded, sampleRun, writeVenueDay } from '../support/results.js'

const regressions = (a, b, margin) =>
  compareRuns(a, b, margin)
    .changes.filter(({ verdict }) => verdict === 'regressed')
    .map(({ name }) => name)

function changed(edit) {
  const run = sampleRun()
  edit(run, run.rows[0])
  return run
}

t.test('a run is read back as it was written, and a wrong file is named', async (t) => {
  const directory = t.testdir()
  const [path] = writeResults(sampleRun(), directory)
  t.same(readResults(directory), sampleRun())
  const text = readFileSync(path, 'utf8')
  for (const encoding of ['utf8', 'utf16le']) {
    writeFileSync(path, `\ufeff${text}`, encoding)
    t.same(readResults(path), sampleRun(), encoding)
  }
  const cut = changed((_, row) => (row.measurements[0].histogram = encoded(5000).slice(0, 40)))
  for (const [content, message] of [
    [text.slice(0, 99), /results.json: not JSON/],
    ['null', /not a result file/],
    ['{"version":2}', /version 2, which needs a newer Cierzo/],
    [JSON.stringify(cut), /histogram of "Cierzo, os" in round-trip is damaged/],
  ]) {
    writeFileSync(path, content)
    t.throws(() => readResults(path), { name: 'InputError', message })
  }
})

t.test('the page leads with verdicts, and names the slowest stage', async (t) => {
  const page = formatPage(sampleRun())
  t.match(page, /1 met, 1 missed.*MISSED.*1\.2001 times.*<svg/s, 'a near miss keeps its digits')
  t.match(page, /commit ◀ slowest.*waits for the disk/)
  t.equal(page.match(/<svg/g).length, 4)
  t.notMatch(page, /NaN|Infinity|undefined|<script|src=|url\(|href="[^#]/)
})

t.test('one sample, or none, still makes a page', async (t) => {
  for (const histogram of [encoded(0, 1), encoded(1000, 1), encoded(1, 0)]) {
    const run = changed((_, row) => {
      const overTime = [{ startSeconds: 0, seconds: 0, histogram }]
      const againstLoad = [{ offeredPerSecond: 10, histogram }]
      row.measurements = [
        { name: 'A', role: 'cierzo', rates: [], histogram, overTime, againstLoad },
      ]
    })
    t.notMatch(formatPage(run), /NaN|Infinity|undefined/)
  }
})

t.test('names stay text in the page and in the headline', async (t) => {
  const name = '<b a="1">R&D\'s</b>'
  const run = sampleRun({ name })
  t.notMatch(formatPage(run), /<b |a="1"/)
  const texts = []
  const parser = sax.parser(true)
  parser.ontext = (text) => texts.push(text)
  parser.write(formatHeadline(run)).close()
  t.ok(texts.includes(name))
  t.throws(() => formatHeadline(run, 'other'), /those that do: round-trip/)
})

t.test("HdrHistogram's reader finds every histogram in the log", async (t) => {
  const reader = new HistogramLogReader(formatHlog(sampleRun()))
  const read = []
  for (let next; (next = reader.nextIntervalHistogram());) read.push(next)
  t.equal(read.length, 11)
  t.match(read[0], { tag: 'round-trip.cierzo-os', totalCount: 10_000 })
  t.match(read.at(-1), {
    tag: 'round-trip.cierzo-os.time',
    startTimeStampMsec: Date.parse('2027-01-12T09:00:05Z'),
  })
})

t.test('only a loss beyond the margin is a regression', async (t) => {
  const run = sampleRun()
  t.same(regressions(run, run, 0), [])
  t.same(regressions(run, sampleRun({ rate: 900 }), 10), [])
  t.same(regressions(run, sampleRun({ rate: 899 }), 10), ['Cierzo, os: rate'])
  t.same(regressions(run, sampleRun({ rate: 5000, latency: 1000 }), 10), [])
  t.same(regressions(run, sampleRun({ latency: 70_000 }), 10), [
    'Cierzo, os: p50',
    'Cierzo, os: p99',
  ])
  t.same(
    regressions(
      run,
      changed((_, row) => (row.checks[1].value = 2)),
      10,
    ),
    ['p99 ratio'],
  )
  t.same(
    regressions(
      run,
      changed((_, row) => (row.measurements[1].rates = [1])),
      10,
    ),
    [],
  )
})

t.test('runs that are not comparable never pass', async (t) => {
  for (const [edit, reason] of [
    [(run) => (run.machine.cores = 8), /machine is "2 × Test" in A and "8 × Test" in B/],
    [(run) => (run.source = 'venue'), /source/],
    [(run) => (run.rows = []), /round-trip: B did not measure it/],
    [(_, row) => (row.settings.orders = 5), /orders is 100 in A and 5 in B/],
    [(_, row) => (row.skipped = 'no peer'), /B skipped it \(no peer\)/],
    [(_, row) => row.checks.pop(), /no figure for "p99 ratio"/],
  ]) {
    t.match(compareRuns(sampleRun(), changed(edit), 10).obstacles, [reason])
  }
  const empty = changed((run) => (run.rows = []))
  t.match(compareRuns(empty, empty, 10).obstacles, [/no figure to compare/])
})

t.test('the exit status tells a regression from runs that are not comparable', async (t) => {
  const directory = t.testdir()
  const runs = [sampleRun(), sampleRun({ rate: 800 }), changed((run) => (run.machine.cores = 8))]
  const [a, slower, elsewhere] = runs.map((run, at) => writeResults(run, `${directory}/${at}`)[0])
  const printed = t.capture(console, 'log')
  t.same(
    [
      runCompare(a, slower, { margin: '25%' }),
      runCompare(a, slower, { margin: '10' }),
      runCompare(a, elsewhere, { margin: '10' }),
    ],
    [0, 1, 3],
  )
  t.match(printed.args().join('\n'), /-20.0% +REGRESSED.*The runs are not comparable/s)
  t.throws(() => runCompare(a, a, { margin: 'ten' }), /--margin must be a percentage/)
})

t.test("a venue's day keeps every command, by time and by load", async (t) => {
  const directory = t.testdir()
  await t.rejects(readVenueDay(directory), /holds no latency histograms/)
  await t.rejects(runReport(directory, undefined, {}), /holds neither .* name its data directory/)
  writeVenueDay(directory, 300)
  await t.rejects(readVenueDay(directory, '2027-01-13'), /latest days are 2027-01-12/)
  const run = await readVenueDay(directory)
  const [fix] = run.rows[0].measurements
  const count = (parts) => parts.reduce((sum, part) => sum + decode(part.histogram).totalCount, 0)
  t.same([[fix], fix.overTime, fix.againstLoad, fix.stages].map(count), Array(4).fill(150 * 660))
  t.same(
    fix.againstLoad.map(({ offeredPerSecond }) => offeredPerSecond),
    [1, 10],
  )
  t.ok(fix.overTime.length <= 240)
  t.match(formatPage(run), /FIX: the slowest stage is commit.*>08:00<.*>13:00<.*Time of day, UTC/s)
})
