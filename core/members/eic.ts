// Energy Identification Codes, by which Technical Managers and the CCP know an agent (Rules §2.6).
const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-'

function checkCharacter(code: string): string {
  let sum = 0
  for (let index = 0; index < 15; index++) sum += ALPHABET.indexOf(code[index]) * (16 - index)
  return ALPHABET[36 - ((sum + 36) % 37)]
}

export function isEic(code: string): boolean {
  return /^[\dA-Z-]{15}[\dA-Z]$/.test(code) && code[15] === checkCharacter(code)
}

/**
 * A valid code from an issuing office, 99, that does not exist. Each serial gives its own.
 * X marks a party, and Y an area.
 */
export function madeUpEic(serial: number, kind: 'X' | 'Y' = 'X'): string {
  const stem = `99${kind}${String(serial).padStart(11, '0')}`
  // No code ends in a hyphen, and at most one of these two would.
  const body = checkCharacter(`${stem}A`) === '-' ? `${stem}B` : `${stem}A`
  return body + checkCharacter(body)
}
