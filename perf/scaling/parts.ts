import { type Child, withChildren } from '../child.js'
import { type Contender, interleave, latencyHistogram, speedRatio, stored } from '../measurement.js'
import type { Bench, Part } from '../part.js'
import { type Figure, judge, type Row } from '../results/format.js'
import type { ScalingRunner } from './runner.js'

const RUNNER = new URL('runner.js', import.meta.url)
const SMALLEST = 1000
const STEP = 10

type Runners = Child<ScalingRunner>[]

/** Times each size in a process of its own, and holds each step to the target. */
function scale(
  { largest, repeats, seconds }: Bench,
  kind: 'book' | 'auction',
  target: number,
): Promise<Pick<Row, 'settings' | 'measurements' | 'checks'>> {
  const sizes: number[] = []
  for (let size = largest; size >= SMALLEST; size = Math.floor(size / STEP)) sizes.unshift(size)
  return withChildren(RUNNER, sizes.length, async (runners: Runners) => {
    const contenders: Contender[] = []
    for (const [index, runner] of runners.entries()) {
      await runner.call(kind, sizes[index])
      const run: Contender['run'] = async () => {
        return { perSecond: await runner.call('rate', seconds / 3), latency: latencyHistogram() }
      }
      await run()
      contenders.push({ name: `${sizes[index].toLocaleString('en')} orders`, role: 'cierzo', run })
    }
    const measurements = await interleave(contenders, repeats)
    const checks = measurements.slice(1).map((larger, index) => {
      const smaller = measurements[index]
      // An auction's rate is in orders, and the larger has ten times as many to clear.
      const ratio = speedRatio(smaller, larger) * (kind === 'auction' ? STEP : 1)
      return judge(`Time with ${larger.name} against ${smaller.name}`, ratio, 'at most', target)
    })
    return { settings: { largest }, measurements: measurements.map(stored), checks }
  })
}

export const restingOrders: Part = async (bench) => ({
  title: 'Core, by the number of resting orders',
  note: 'Commands a second: cancels, new orders, reprices, and takers checked for a self-match.',
  ...(await scale(bench, 'book', 2)),
})

export const auction: Part = async (bench) => ({
  title: 'Clearing an auction, by its size',
  note: 'Orders cleared a second, a tenth of them AON.',
  ...(await scale(bench, 'auction', 15)),
})

export const memory: Part = ({ largest }) =>
  withChildren(RUNNER, 2, async ([first, second]: Runners) => {
    const orders = largest * STEP
    const [resting, id] = await Promise.all([
      first.call('bytesPerRestingOrder', largest),
      second.call('bytesPerId', orders),
    ])
    const figures: Figure[] = [
      { name: 'each resting order', value: resting, unit: 'bytes', better: 'lower' },
      { name: 'each id used', value: id, unit: 'bytes', better: 'lower' },
    ]
    return {
      title: "The core's memory",
      note: `Live heap and buffers with ${largest} orders resting, and as ${orders} pass through.`,
      settings: { largest },
      measurements: [{ name: 'Cierzo', role: 'cierzo', figures }],
      checks: [
        judge('Each resting order', resting, 'at most', 400, 'bytes'),
        judge('Growth for each id used', id, 'at most', 48, 'bytes'),
      ],
    }
  })
