/** So that `Legal name` and `LEGAL_NAME` are both `legalName`. */
export function sameName(one: string, other: string): boolean {
  return folded(one) === folded(other)
}

function folded(name: string): string {
  return name.toLowerCase().replace(/(?<=[a-z\d])[\s_-]+/g, '')
}

/** The name that `typed` was most likely meant to be, or `undefined` if none is close. */
export function nearestName(typed: string, names: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase()
  let nearest: string | undefined
  let least = Infinity
  for (const name of names) {
    const known = name.toLowerCase()
    const tolerance = Math.max(1, Math.round(known.length / 3))
    if (wanted.length > 4 * known.length) continue
    const distance = editDistance(wanted, known)
    const close = distance <= tolerance || abbreviates(wanted, known) || wanted.startsWith(known)
    if (close && distance < least) [nearest, least] = [name, distance]
  }
  return nearest
}

/** As `qty` does `quantity`: the same first letter, and the others in their order. */
function abbreviates(short: string, name: string): boolean {
  let found = 0
  for (const letter of name) if (letter === short[found]) found++
  return short.length >= 3 && short[0] === name[0] && found === short.length
}

/** Counts the letters added, dropped, changed, or swapped with their neighbour. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)]
  for (let row = 1; row <= from.length; row++) {
    rows.push([row])
    for (let column = 1; column <= to.length; column++) {
      const swapped =
        row > 1 &&
        column > 1 &&
        from[row - 1] === to[column - 2] &&
        from[row - 2] === to[column - 1]
      rows[row][column] = Math.min(
        rows[row - 1][column] + 1,
        rows[row][column - 1] + 1,
        rows[row - 1][column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1),
        swapped ? rows[row - 2][column - 2] + 1 : Infinity,
      )
    }
  }
  return rows[from.length][to.length]
}
