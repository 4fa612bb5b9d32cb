import assert from 'node:assert/strict'

/** The fields of a MarketDataRequest. `terms` stand between its id and its groups. */
export function bookRequest(id, terms = '263=1|264=0', types = '0124', products = ['GMES 2703']) {
  const wanted = [...types].map((type) => `269=${type}`)
  const symbols = products.map((product) => `55=${product}`)
  return [`262=${id}`, terms, `267=${wanted.length}`, ...wanted, `146=${symbols.length}`]
    .concat(symbols)
    .join('|')
}

/** Commits, and gives a wire's new messages without the header's other fields, groups whole. */
export function readBodies(wire) {
  wire.venue.flush()
  const text = wire.writes.join('').replaceAll('\x01', '|')
  wire.read()
  return text
    .split(/(?<=\|)10=\d{3}\|/)
    .slice(0, -1)
    .map((message) => message.replace(/(?<=^|\|)(8|9|49|56|34|52|122)=[^|]*\|/g, '').slice(0, -1))
}

/** A W or X as the fields before its entries, and its entries. */
export function parseBook(body) {
  const fields = body.split('|').map((field) => field.split('='))
  const start = fields.findIndex(([tag]) => tag === '268') + 1
  const entries = []
  for (const [tag, value] of fields.slice(start)) {
    if (tag === fields[start][0]) entries.push({})
    entries.at(-1)[tag] = value
  }
  const head = Object.fromEntries(fields.slice(0, start))
  assert.equal(entries.length, Number(head[268]))
  return { ...head, entries }
}

/** A client's copy of one book. It throws at any increment that does not fit what it holds. */
export class RebuiltBook {
  entries = new Map()
  trades = []

  apply({ 35: type, entries }) {
    if (type === 'W') {
      this.entries.clear()
      this.sequence = 0
    } else {
      assert.equal(Number(entries.at(-1)[58]), ++this.sequence)
    }
    for (const entry of entries) {
      const { 269: kind, 270: price, 271: size, 279: action = '0' } = entry
      if (kind === '2') this.trades.push(`${size}@${price} ${entry[625]}`)
      if (kind !== '0' && kind !== '1') continue
      const key = entry[299] ?? `${kind} ${price}`
      assert.equal(this.entries.has(key), action !== '0', JSON.stringify(entry))
      if (action === '2') this.entries.delete(key)
      else this.entries.set(key, entry)
    }
  }

  /** Buys and then sells, by price and then arrival. */
  lines() {
    const rank = (entry) => (entry[269] === '0' ? -entry[270] : Number(entry[270]))
    return [...this.entries.values()]
      .sort((first, second) => first[269] - second[269] || rank(first) - rank(second))
      .map((entry) => [269, 270, 271, 299, 18, 346].flatMap((tag) => entry[tag] ?? []).join(' '))
  }
}
