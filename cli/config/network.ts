import { isIP } from 'node:net'
import { integer, refuse, scalar, section, text } from './values.js'

export const compId = text('1 to 64 ASCII characters with no space', /^[!-~]{1,64}$/)

/** A name's last label starts with a letter, so that a mistyped address does not pass as one. */
const HOST_NAME = /^([a-z\d][a-z\d-]{0,62}\.){0,10}[a-z][a-z\d-]{0,62}$/i

export const host = scalar('an IP address or a host name', (written) =>
  isIP(written) !== 0 || HOST_NAME.test(written) ? written : undefined,
)

export const origin = scalar('an origin such as https://desk.example.com', (written) =>
  /^https?:/.test(written) && URL.canParse(written) && new URL(written).origin === written
    ? written
    : undefined,
)

/** It is public, and a browser refuses a fragment. */
export const socketUrl = scalar('an address such as wss://gas.example.com/ws', (written) =>
  /^wss?:\/\/[^\s#@]+$/.test(written) && URL.canParse(written) ? written : undefined,
)

/** PEM files. A relative path starts from the configuration's directory. */
export interface TlsFiles {
  readonly certificate: string
  readonly key: string
  readonly clientCa: string
}

const path = text("a file's path", /^\P{Cc}+$/u)

export const tls = section({
  certificate: path.optional(),
  key: path.optional(),
  clientCa: path.optional(),
}).transform(({ certificate, key, clientCa }, context): TlsFiles | undefined => {
  if (certificate && key && clientCa) return { certificate, key, clientCa }
  if (!certificate && !key && !clientCa) return undefined
  return refuse(context, [], 'give certificate, key and clientCa together')
})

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
