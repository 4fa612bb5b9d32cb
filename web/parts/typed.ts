import { typedDecimal } from '../frame/format.js'
import { t } from '../frame/preferences.js'
import type { Values } from './form.js'

/** A point or a comma could be a decimal mark or mean thousands, so neither is guessed at. */
export function typedWhole(text: string): number {
  if (/^\s*\d+\s*$/.test(text)) return Number(text)
  throw new Error(
    t(
      `Write "${text}" as a whole number, in digits alone.`,
      `Escriba "${text}" como número entero, solo con cifras.`,
    ),
  )
}

/** A form's values as a route takes them, given which fields are decimals and which whole. */
export function bodyOf(values: Values, decimals: string[], wholes: string[] = []): object {
  const read = (name: string, text: string): string | number => {
    if (wholes.includes(name)) return typedWhole(text)
    return decimals.includes(name) ? typedDecimal(text) : text
  }
  return Object.fromEntries(Object.entries(values).map(([name, text]) => [name, read(name, text)]))
}
