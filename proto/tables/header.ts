import { InputError } from '../input-error.js'
import { SEPARATORS, splitCells } from './cells.js'
import { lineError, quoted, suggestion } from './messages.js'

export interface TableColumns {
  readonly required: readonly string[]
  readonly optional: readonly string[]
  /**
   * The columns that hold numbers. Naming them lets a `31,50` further down settle what a `1.500`
   * means; otherwise only the numbers already read can.
   */
  readonly numbers?: readonly string[]
}

export interface Header {
  readonly separator: string
  /** Where each column that the file has is found. */
  readonly positions: ReadonlyMap<string, number>
  /** As the file writes them; empty where a column has no title. */
  readonly titles: readonly string[]
}

interface Candidate {
  readonly line: number
  readonly text: string
  readonly separator: string
  readonly titles: readonly string[]
  /** The column that each title names, if any. */
  readonly names: readonly (string | undefined)[]
  readonly recognised: number
}

/** Any other unknown column is refused, since it might be meant to change what a row says. */
const REMARKS = /^(notes?|comments?|remarks?|notas?|comentarios?|observaciones)$/i
const MOST_TITLE_LINES = 50

/** Finds the header among a file's first lines, and with it the separator. */
export class HeaderSearch {
  private readonly known: readonly string[]
  private readonly above: Candidate[] = []

  constructor(
    private readonly file: string,
    private readonly columns: TableColumns,
  ) {
    this.known = [...columns.required, ...columns.optional]
  }

  /** Gives the header if this line is it. Throws if it is faulty, or overdue. */
  offer(text: string, line: number): Header | undefined {
    if (/^[\s,;|]*$/.test(text)) return undefined
    const candidate = best(SEPARATORS.map((separator) => this.read(text, line, separator)))
    if (this.missing(candidate).length === 0) return this.accept(candidate)
    if (this.above.push(candidate) > MOST_TITLE_LINES) throw this.failure()
    return undefined
  }

  /** Why none of the lines offered is the header. */
  failure(): InputError {
    const needed = `a header with the columns ${this.columns.required.join(', ')}`
    if (this.above.length === 0) return new InputError(`${this.file} is empty; it needs ${needed}`)
    const nearest = best(this.above)
    if (nearest.recognised === 0) {
      return lineError(this.file, nearest.line, `expected ${needed}; found ${quoted(nearest.text)}`)
    }
    const missing = `the header lacks the column ${this.missing(nearest).join(' and ')}`
    return this.unknownColumn(nearest) ?? lineError(this.file, nearest.line, missing)
  }

  private read(text: string, line: number, separator: string): Candidate {
    const cells = splitCells(text, separator)
    const titles = Array.isArray(cells) ? cells : []
    const names = titles.map((title) =>
      this.known.find((name) => name.toLowerCase() === title.toLowerCase()),
    )
    return { line, text, separator, titles, names, recognised: names.filter(Boolean).length }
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
      if (positions.has(name)) throw lineError(this.file, line, `the column ${name} appears twice`)
      positions.set(name, position)
    })
    return { separator, positions, titles }
  }

  private unknownColumn({ line, titles, names }: Candidate): InputError | undefined {
    const title = titles.find((title, at) => title && !names[at] && !REMARKS.test(title))
    if (title === undefined) return undefined
    const advice = suggestion(title, this.known)
    return lineError(this.file, line, `unknown column ${quoted(title)}; ${advice}`)
  }

  /** Sorting a sheet can move its header down, and the rows above must not pass for a title. */
  private rowAbove(header: Candidate): InputError | undefined {
    const row = this.above.find(({ text, line }) => {
      const cells = this.read(text, line, header.separator).titles.filter(Boolean)
      const hasNumber = cells.some((cell) => /^[+-]?\d[\d.,]*$/.test(cell))
      return hasNumber && cells.length >= this.columns.required.length
    })
    const cause = `this looks like a row, but the header is below it, on line ${header.line}`
    return row && lineError(this.file, row.line, cause)
  }
}

function best(candidates: readonly Candidate[]): Candidate {
  return candidates.reduce((best, next) => (next.recognised > best.recognised ? next : best))
}
