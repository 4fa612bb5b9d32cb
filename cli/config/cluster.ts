import { integer, list, refuse, section, text } from './values.js'

export interface ClusterSettings {
  readonly servers: readonly string[]
  readonly node: string
  readonly stream: string
  readonly replicas: number
  readonly retentionMiB: number
  readonly leaseSeconds: number
  readonly reviewSeconds: number
  readonly user?: string | undefined
  readonly passwordFile?: string | undefined
  readonly ca?: string | undefined
  readonly certificate?: string | undefined
  readonly key?: string | undefined
}

const name = text('1 to 32 letters, digits, - or _', /^[\w-]{1,32}$/)
const path = text("a file's path", /^\P{Cc}+$/u)
const server = text(
  'a NATS server such as nats://10.0.0.1:4222',
  /^(nats:\/\/)?([\w.-]+|\[[\da-f:]+\]):\d{1,5}$/i,
)

export const cluster = section({
  servers: list(server),
  node: name.optional(),
  stream: name.default('cierzo'),
  replicas: integer(1, 5).default(3),
  retentionMiB: integer(1, 1_000_000).default(1024),
  leaseSeconds: integer(1, 60).default(5),
  reviewSeconds: integer(0, 86_400).default(300),
  user: text('a name', /^\S+$/).optional(),
  passwordFile: path.optional(),
  ca: path.optional(),
  certificate: path.optional(),
  key: path.optional(),
}).transform((given, context): ClusterSettings | undefined => {
  const { servers, node, user, passwordFile, ca, certificate, key } = given
  if (servers.length === 0 && node === undefined) return undefined
  if (servers.length === 0 || node === undefined) {
    return refuse(context, [], 'give servers and node together')
  }
  if (!user !== !passwordFile) return refuse(context, [], 'give user and passwordFile together')
  if (!certificate !== !key || (key && !ca)) {
    return refuse(context, [], 'give certificate and key together, and with ca')
  }
  return { ...given, node }
})
