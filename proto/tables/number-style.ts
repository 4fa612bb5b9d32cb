type Mark = '.' | ','

/** A number as `parseScaled` reads it, under each decimal mark with which the text makes sense. */
type Readings = Readonly<Record<Mark, string | undefined>>

const WHOLE_NUMBER = /^[+-]?\d+$/
const WRITTEN_WITH: Readonly<Record<Mark, RegExp>> = {
  '.': /^([+-]?)(\d*|[1-9]\d{0,2}(?:[,\s'’]\d{3})+)(?:\.(\d*))?$/,
  ',': /^([+-]?)(\d*|[1-9]\d{0,2}(?:[.\s'’]\d{3})+)(?:,(\d*))?$/,
}

const WITH_EXPONENT = /^([+-]?)(\d)(?:[.,](\d+))?e([+-]?\d\d?)$/i
/** The mark that a separator leaves free for decimals, or that it was chosen to make room for. */
const IMPLIED_MARKS: Readonly<Record<string, Mark | undefined>> = { ',': '.', ';': ',' }

/** Nothing if the exponent supplies zeros, as in `1.2E+11`: they may stand for lost digits. */
function withoutExponent(text: string): string | undefined {
  const match = WITH_EXPONENT.exec(text)
  if (!match) return undefined
  const [, sign, first, rest = '', exponent] = match
  const shift = Number(exponent)
  if (shift > rest.length) return undefined
  if (shift < 0) return `${sign}0.${'0'.repeat(-shift - 1)}${first}${rest}`
  return `${sign}${first}${rest.slice(0, shift)}.${rest.slice(shift) || '0'}`
}

function readings(text: string): Readings {
  const signed = text.replace(/^[−–]/, '-')
  const plain = withoutExponent(signed)
  if (plain !== undefined) return { '.': plain, ',': plain }
  const read = (mark: Mark): string | undefined => {
    const [, sign, whole = '', fraction = ''] = WRITTEN_WITH[mark].exec(signed) ?? []
    if (whole + fraction === '') return undefined
    return `${sign}${whole.replace(/\D/g, '')}${fraction && '.'}${fraction}`
  }
  return { '.': read('.'), ',': read(',') }
}

/** Drops the euro sign that a spreadsheet's currency format adds. */
export function withoutCurrency(text: string): string {
  return text.includes('€') ? text.replace(/^(-?)€\s?|\s?€$/, '$1') : text
}

/** Learns from one file's numbers whether its decimal mark is the point or the comma. */
export class NumberStyle {
  private readonly seen = new Set<Mark>()
  private upcoming: (() => string[]) | undefined

  private readonly implied: Mark | undefined

  /** `separator` is what lies between the file's cells, if anything does. */
  constructor(separator = '') {
    this.implied = IMPLIED_MARKS[separator]
  }

  /** Offers the numbers about to be read, to be consulted if one turns out ambiguous. */
  expect(upcoming: () => string[]): void {
    this.upcoming = upcoming
  }

  /**
   * What `text` may mean, as plain decimals: nothing if it is no number, and two things if it is
   * like `1.500` and the file does not tell thousands from decimals. `places` is how many
   * decimals such a value can have.
   */
  meanings(text: string, places = 3): string[] {
    if (WHOLE_NUMBER.test(text)) return [text]
    const { '.': point, ',': comma } = this.learn(text)
    if (point === undefined) return comma === undefined ? [] : [comma]
    if (comma === undefined || comma === point) return [point]

    for (const other of this.upcoming?.() ?? []) this.learn(withoutCurrency(other))
    this.upcoming = undefined
    // A quantity or a sum of money never has three decimals, so its `2.000` needs more proof.
    if (this.implied && places >= 3 && text.includes(this.implied)) {
      if (this.seen.has(this.implied === '.' ? ',' : '.')) return [point, comma]
      return [this.implied === '.' ? point : comma]
    }
    if (this.seen.size !== 1) return [point, comma]
    return this.seen.has('.') ? [point] : [comma]
  }

  private learn(text: string): Readings {
    const found = readings(text)
    if (found['.'] !== undefined && found[','] === undefined) this.seen.add('.')
    if (found[','] !== undefined && found['.'] === undefined) this.seen.add(',')
    return found
  }
}
