import { putText } from './put.js'

/** Bytes that are encoded once and written often, packed so that they copy four at a time. */
export class Fragment {
  readonly words: number[] = []
  readonly length: number

  /** `encoded` is in wire form already. */
  constructor(encoded: string) {
    const bytes = Buffer.alloc((encoded.length + 3) & ~3)
    this.length = bytes.write(encoded, 'latin1')
    for (let at = 0; at < bytes.length; at += 4) this.words.push(bytes.readInt32LE(at))
  }

  /** Whole fields, from tags and values. */
  static of(...fields: readonly (readonly [number, string])[]): Fragment {
    return new Fragment(fields.map(([tag, value]) => `${tag}=${wireText(value)}\x01`).join(''))
  }

  /** Gives the place after it. It may spoil up to three bytes beyond. */
  put(view: DataView, at: number): number {
    const { words } = this
    for (let index = 0; index < words.length; index++) {
      view.setInt32(at + index * 4, words[index], true)
    }
    return at + this.length
  }
}

function wireText(text: string): string {
  const bytes = new ArrayBuffer(text.length)
  putText(new DataView(bytes), 0, text)
  return Buffer.from(bytes).toString('latin1')
}
