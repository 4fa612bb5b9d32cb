import type { Check, Machine } from './format.js'

const TIME_UNITS: readonly (readonly [string, number])[] = [
  ['s', 1e9],
  ['ms', 1e6],
  ['µs', 1e3],
]

/** Three significant digits, and every digit before the point. */
export function formatNumber(value: number): string {
  const digits =
    Math.abs(value) < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 }
  return value.toLocaleString('en', digits)
}

export function formatTime(nanoseconds: number | undefined): string {
  if (nanoseconds === undefined) return '–'
  const [unit, size] = TIME_UNITS.find(([, least]) => nanoseconds >= least) ?? ['ns', 1]
  return `${formatNumber(nanoseconds / size)} ${unit}`
}

export function formatAmount(value: number, unit: string): string {
  return unit === 'ns' ? formatTime(value) : `${formatNumber(value)} ${unit}`.trimEnd()
}

/** A near miss keeps its digits, so that it never reads as the target. */
export function formatChecked({ value, target, unit, verdict }: Check): string {
  const shown = formatAmount(value, unit)
  const misleads = verdict === 'missed' && shown === formatAmount(target, unit)
  return misleads ? `${Number(value.toPrecision(7))} ${unit}` : shown
}

export function formatProcessors({ cores, processor }: Machine): string {
  return `${cores} × ${processor}`
}
