import { isIP } from 'node:net'
import { integer, refuse, scalar, section, text } from './values.js'

export const compId = text('1 to 64 ASCII characters with no space', /^[!-~]{1,64}$/)

/** A name's last label starts with a letter, so that a mistyped address does not pass as one. */
const HOST_NAME = /^([a-z\d][a-z\d-]{0,62}\.){0,10}[a-z][a-z\d-]{0,62}$/i

export const host = scalar('an IP address or a host name', (written) =>
  isIP(written) !== 0 || HOST_NAME.test(written) ? written : undefined,
)

const port = integer(0, 65_535)

export const ports = section({
  fix: port.default(9878),
  ws: port.default(9879),
  http: port.default(8080),
}).transform((chosen, context) => {
  const users = new Map<number, string>()
  for (const [name, number] of Object.entries(chosen)) {
    const other = number === 0 ? undefined : users.get(number)
    if (other) refuse(context, [], `${other} and ${name} cannot share port ${number}`)
    users.set(number, name)
  }
  return chosen
})
