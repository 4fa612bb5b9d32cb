// FIX as text with `|` for SOH. It shares no code with the codec, so that each checks the other.

export function fixTime(time = Date.now()) {
  return new Date(time).toISOString().replaceAll('-', '').replace('T', '-').slice(0, -1)
}

function checksum(text) {
  const sum = Buffer.from(text, 'latin1').reduce((total, byte) => total + byte, 0)
  return String(sum % 256).padStart(3, '0')
}

/** Adds BeginString, BodyLength and CheckSum to `35=0|34=2|…`. */
export function frame(fields) {
  const body = `${fields}|`.replaceAll('|', '\x01')
  const text = `8=FIX.4.4\x019=${body.length}\x01${body}`
  return Buffer.from(`${text}10=${checksum(text)}\x01`, 'latin1')
}

/** Cuts whole messages, as objects by tag, from latin1 text. Throws if one is badly framed. */
export function unframe(text) {
  const parts = text.split(/(?<=\p{Cc}10=\d{3}\p{Cc})/u)
  const rest = /\p{Cc}10=\d{3}\p{Cc}$/u.test(text) ? '' : parts.pop()
  const messages = parts.map((part) => {
    const fields = part.split('\x01').slice(0, -1)
    const expected = frame(fields.slice(2, -1).join('|')).toString('latin1')
    if (part !== expected) throw new Error(`Badly framed: ${fields.join('|')}`)
    return Object.fromEntries(fields.map((field) => field.split(/=(.*)/s, 2)))
  })
  return { messages, rest }
}

/** Those of `tags` that the message has, as `35=8|150=0`. */
export function pick(message, ...tags) {
  return tags
    .filter((tag) => tag in message)
    .map((tag) => `${tag}=${message[tag]}`)
    .join('|')
}
