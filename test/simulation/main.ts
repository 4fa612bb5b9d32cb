// `make simulate`: many long runs, or with --seed one run again.
import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'
import { simulate } from './simulation.js'

const { values } = parseArgs({
  options: {
    seed: { type: 'string' },
    runs: { type: 'string' },
    days: { type: 'string', default: '42' },
  },
})

function wholeNumber(flag, fallback) {
  const text = values[flag] ?? String(fallback)
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text)
  console.error(`--${flag} takes a whole number above 0, not "${text}".`)
  process.exit(2)
}

const first = wholeNumber('seed', randomInt(1, 1e8))
const runs = wholeNumber('runs', values.seed === undefined ? 50 : 1)
const days = wholeNumber('days')
const totals = {}

for (let seed = first; seed < first + runs; seed++) {
  const { counts, digest } = await simulate({ seed, days })
  for (const [what, count] of Object.entries(counts)) totals[what] = (totals[what] ?? 0) + count
  console.log(`Seed ${seed} passed: ${counts.accepted} orders, digest ${digest.slice(0, 12)}`)
}
for (const what of Object.keys(totals).sort()) console.log(String(totals[what]).padStart(9), what)
