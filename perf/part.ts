import type { Row } from './results/format.js'

/** The sizes of a run. */
export interface Sizes {
  readonly repeats: number
  /** How long each measured run lasts, roughly. */
  readonly seconds: number
  /** In a pass of the core. */
  readonly commands: number
  /** The most orders in a book or an auction. Ten times as many pass through for memory. */
  readonly largest: number
}

/** What the parts of one run share. */
export interface Bench extends Sizes {
  readonly peers: boolean
  /** The folder under which the venues keep their data. */
  readonly scratch: string
  /** FIX orders a second with `disk` durability, once a part has measured it or if it was given. */
  peak?: number
}

export type Part = (bench: Bench) => Promise<Omit<Row, 'id'>>
