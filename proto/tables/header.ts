import { InputError } from '../input-error.js'
import { nearestName, sameName } from '../nearest-name.js'
import { tidy } from './characters.js'
import { LineError, lineName, nameOf, quoted, type Source, suggestion } from './messages.js'

export interface TableColumns {
  readonly required: readonly string[]
  readonly optional: readonly string[]
  /**
   * The columns that hold numbers. Naming them lets a `31,50` further down settle what a `1.500`
   * means; otherwise only the numbers already read can.
   */
  readonly numbers?: readonly string[]
}

/** A line's cells, if this is the separator. A workbook's row has none. */
export interface Split {
  readonly separator: string
  readonly cells: readonly string[]
}

export interface Header {
  readonly line: number
  readonly separator: string
  /** Where each column that the file has is found. */
  readonly positions: ReadonlyMap<string, number>
  /** As the file writes them; empty where a column has no title. */
  readonly titles: readonly string[]
  /** The column that each title names, if any. */
  readonly names: readonly (string | undefined)[]
}

interface Candidate extends Omit<Header, 'positions'> {
  readonly text: string
  readonly splits: readonly Split[]
  readonly recognised: number
}

/** Any other unknown column is refused, since it might be meant to change what a row says. */
const REMARKS = /^(notes?|comments?|remarks?|notas?|comentarios?|observaciones)$/i
const MOST_TITLE_LINES = 50

/** Finds the header among a file's first lines, and with it the separator. */
export class HeaderSearch {
  private readonly known: readonly string[]
  private readonly offered: Candidate[] = []

  constructor(
    private readonly source: Source,
    private readonly columns: TableColumns,
  ) {
    this.known = [...columns.required, ...columns.optional]
  }

  /** Gives the header if this line, which is not empty, is it. Throws if it is faulty, or overdue. */
  offer(line: number, text: string, splits: readonly Split[]): Header | undefined {
    const candidate = best(splits.map((split) => ({ line, text, splits, ...this.read(split) })))
    this.offered.push(candidate)
    if (this.missing(candidate).length === 0) return this.accept(candidate)
    if (this.offered.length > MOST_TITLE_LINES) throw this.failure()
    return undefined
  }

  /** Whether some line offered is the header, or would be but for a slip. */
  resembles(): boolean {
    return this.offered.some((candidate) => {
      const missing = this.missing(candidate)
      const misspelt = candidate.titles.filter((title) => nearestName(title, missing))
      const lacking = missing.length - misspelt.length
      return candidate.recognised > 0 && lacking <= (candidate.recognised > 1 ? 1 : 0)
    })
  }

  /** Why none of the lines offered is the header. */
  failure(): InputError {
    const { source, offered } = this
    const needed = `a header with the columns ${this.columns.required.join(', ')}`
    if (offered.length === 0)
      return new InputError(`${nameOf(source)} is empty; it needs ${needed}`)
    const nearest = best(offered)
    if (nearest.recognised === 0) {
      return new LineError(
        source,
        nearest.line,
        `expected ${needed}; found ${quoted(nearest.text)}`,
      )
    }
    const missing = this.missing(nearest)
    const cause = `the header lacks the column${missing.length > 1 ? 's' : ''} ${missing.join(', ')}`
    return this.unknownColumn(nearest) ?? new LineError(source, nearest.line, cause)
  }

  private read({ separator, cells }: Split): Omit<Candidate, 'line' | 'text' | 'splits'> {
    const titles = cells.map((cell) => tidy(cell).trim())
    const names = titles.map((title) => this.known.find((name) => sameName(name, title)))
    return { separator, titles, names, recognised: names.filter(Boolean).length }
  }

  private missing({ names }: Candidate): string[] {
    return this.columns.required.filter((name) => !names.includes(name))
  }

  private accept(header: Candidate): Header {
    const { line, separator, titles, names } = header
    const fault = this.unknownColumn(header) ?? this.rowAbove(header)
    if (fault) throw fault
    const positions = new Map<string, number>()
    names.forEach((name, position) => {
      if (name === undefined) return
      if (positions.has(name)) {
        throw new LineError(this.source, line, `the column ${name} appears twice`)
      }
      positions.set(name, position)
    })
    return { line, separator, positions, titles, names }
  }

  private unknownColumn({ line, titles, names }: Candidate): InputError | undefined {
    const title = titles.find((title, at) => title && !names[at] && !REMARKS.test(title))
    if (title === undefined) return undefined
    const advice = suggestion(title, this.known)
    return new LineError(this.source, line, `unknown column ${quoted(title)}; ${advice}`)
  }

  /** Sorting a sheet can move its header down, and the rows above must not pass for a title. */
  private rowAbove(header: Candidate): InputError | undefined {
    const row = this.offered.find(({ splits }) => {
      const split = splits.find(({ separator }) => separator === header.separator)
      const cells = split?.cells.filter(Boolean) ?? []
      const hasFigure = cells.some((cell) => /^[+-]?\d[\d.,/: -]*[%€]?$/.test(cell))
      return hasFigure && cells.length >= this.columns.required.length
    })
    const below = lineName(this.source, header.line)
    const cause = `this looks like a row, but the header is below it, on ${below}`
    return row && new LineError(this.source, row.line, cause)
  }
}

function best(candidates: readonly Candidate[]): Candidate {
  return candidates.reduce((best, next) => (next.recognised > best.recognised ? next : best))
}
