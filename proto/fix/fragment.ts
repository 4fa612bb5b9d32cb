import { SOH } from './bytes.js'

const SUBSTITUTE = '?'.charCodeAt(0)

/** The byte for a character of text. One that would end the field, or is not latin1, becomes `?`. */
export function wireByte(code: number): number {
  return code === SOH || code > 0xff ? SUBSTITUTE : code
}

/** Bytes that are encoded once and written often, packed so that they copy four at a time. */
export class Fragment {
  readonly words: Int32Array
  readonly length: number

  /** `encoded` is in wire form already. */
  constructor(encoded: string) {
    const bytes = Buffer.alloc((encoded.length + 3) & ~3)
    this.length = bytes.write(encoded, 'latin1')
    this.words = new Int32Array(bytes.length / 4)
    for (let index = 0; index < this.words.length; index++) {
      this.words[index] = bytes.readInt32LE(index * 4)
    }
  }

  /** Whole fields, from tags and values. */
  static of(...fields: readonly (readonly [number, string])[]): Fragment {
    return new Fragment(fields.map(([tag, value]) => `${tag}=${wireText(value)}\x01`).join(''))
  }
}

function wireText(text: string): string {
  return text.replace(/[^]/g, (character) => String.fromCharCode(wireByte(character.charCodeAt(0))))
}
