import type { ByteReader, ByteWriter } from './bytes.js'

/** The names that an agent's orders repeat, one after another. */
export interface Owner {
  readonly agent: string
  readonly login: string
  readonly portfolio: string
  readonly product: string
}

/** In place of an offset: the names follow. */
const SPELT_OUT = 0

/** Writes an agent's names in full, or else where in the batch it last wrote the same ones. */
export class OwnerWriter {
  private readonly latest = new Map<string, Omit<Owner, 'agent'> & { readonly at: number }>()

  constructor(private readonly out: ByteWriter) {}

  /** Each batch can be read with no other at hand. */
  startBatch(): void {
    if (this.latest.size > 0) this.latest.clear()
  }

  write(agent: string, login: string, portfolio: string, product: string): void {
    const known = this.latest.get(agent)
    if (known?.product === product && known.portfolio === portfolio && known.login === login) {
      this.out.int(known.at)
    } else {
      this.spellOut({ agent, login, portfolio, product })
    }
  }

  private spellOut({ agent, login, portfolio, product }: Owner): void {
    const { out } = this
    out.int(SPELT_OUT)
    this.latest.set(agent, { login, portfolio, product, at: out.length })
    out.text(agent)
    out.text(login)
    out.text(portfolio)
    out.text(product)
  }
}

/** `input` must read the whole batch. */
export function readOwner(input: ByteReader): Owner {
  const at = input.int()
  if (at === SPELT_OUT) return readNames(input)
  const next = input.at
  input.at = at
  const owner = readNames(input)
  input.at = next
  return owner
}

function readNames(input: ByteReader): Owner {
  return {
    agent: input.text(),
    login: input.text(),
    portfolio: input.text(),
    product: input.text(),
  }
}
