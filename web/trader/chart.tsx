import type { JSX } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'
import UPlot from 'uplot'
import 'uplot/dist/uPlot.min.css'
import { clockTime, figure } from '../frame/format.js'
import { language, t, theme } from '../frame/preferences.js'
import { Panel } from '../parts/panel.js'
import type { Print } from './tape.js'

const LEAST_SECONDS = 10
const LEAST_MARGIN = 0.02

function options(): UPlot.Options {
  const style = getComputedStyle(document.documentElement)
  const colour = (name: string): string => style.getPropertyValue(`--${name}`)
  const grid = { stroke: colour('line'), width: 1 }
  const axis = { stroke: colour('quiet'), font: '11px system-ui', grid, ticks: { show: false } }
  const margin = (low: number, high: number): number => Math.max(LEAST_MARGIN, (high - low) / 10)
  const times = (_: UPlot, ticks: number[]): string[] => ticks.map((tick) => clockTime(1000 * tick))
  const prices = (_: UPlot, ticks: number[]): string[] =>
    ticks.map((tick) => figure(tick.toFixed(2)))
  return {
    width: 0,
    height: 0,
    padding: [10, 4, 0, 26],
    legend: { show: false },
    cursor: { show: false },
    scales: {
      x: { range: (_, first, last) => [Math.min(first, last - LEAST_SECONDS), last] },
      y: { range: (_, low, high) => [low - margin(low, high), high + margin(low, high)] },
    },
    axes: [
      { ...axis, size: 26, space: 80, values: times },
      {
        ...axis,
        size: 52,
        side: 1,
        incrs: [0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 50, 200, 1000],
        values: prices,
      },
    ],
    series: [
      {},
      { stroke: colour('accent'), width: 1.5, paths: UPlot.paths.stepped?.({ align: 1 }) },
    ],
  }
}

function dataOf(prints: readonly Print[]): UPlot.AlignedData {
  const inOrder = prints.toReversed()
  return [inOrder.map(({ time }) => time / 1000), inOrder.map(({ price }) => Number(price))]
}

export function Chart({ prints }: { readonly prints: readonly Print[] }): JSX.Element {
  const area = useRef<HTMLDivElement>(null)
  const plot = useRef<UPlot | undefined>(undefined)
  const isEmpty = prints.length === 0
  useLayoutEffect(() => {
    if (!area.current) return undefined
    const made = new UPlot(options(), dataOf(prints), area.current)
    const observer = new ResizeObserver(([{ contentRect }]) =>
      made.setSize({ width: contentRect.width, height: contentRect.height }),
    )
    observer.observe(area.current)
    plot.current = made
    return () => {
      observer.disconnect()
      made.destroy()
      plot.current = undefined
    }
  }, [theme.value, language.value, isEmpty])
  useLayoutEffect(() => plot.current?.setData(dataOf(prints)), [prints])
  return (
    <Panel
      title={t('Chart', 'Gráfico')}
      class="price-chart"
      tools={<span class="quiet">€/MWh</span>}
    >
      {isEmpty ? (
        <p class="quiet">{t('No trades today.', 'Hoy no hay transacciones.')}</p>
      ) : (
        <div
          class="plot"
          ref={area}
          role="img"
          aria-label={t("Today's prices", 'Precios de hoy')}
        />
      )}
    </Panel>
  )
}
