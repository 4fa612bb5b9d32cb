import { z } from 'zod'
import { AREAS } from '../../core/products/families.js'
import { ROLES } from '../../gateway/access.js'
import { LOGIN_NAME, LOGIN_NAME_RULE, type LoginRecord } from '../../gateway/front-door/logins.js'
import { PASSWORD_HASH } from '../../gateway/front-door/passwords.js'
import { plainFingerprint } from '../../gateway/front-door/tls.js'
import { agentName } from './agents.js'
import { flag, list, oneOf, refuse, scalar, section, text } from './values.js'

export const fingerprints = list(
  scalar('a SHA-256 fingerprint of 64 hexadecimal digits', (written) =>
    /^[\da-f]{64}$/.test(plainFingerprint(written)) ? plainFingerprint(written) : undefined,
  ),
)

/** What was written is not quoted back, as it may be the password itself. */
const passwordHash = z
  .unknown()
  .transform((written, context) =>
    typeof written === 'string' && PASSWORD_HASH.test(written)
      ? written
      : refuse(context, [], 'expected a hash that "cierzo init --login" printed'),
  )

export const loginName = text(LOGIN_NAME_RULE, LOGIN_NAME)

const login = section({
  name: loginName,
  role: oneOf(ROLES).default('agent'),
  agents: list(agentName, (agent) => agent),
  areas: z.array(oneOf(AREAS)).exactOptional(),
  readOnly: flag.default(false),
  passwordHash: passwordHash.optional(),
  certificates: fingerprints,
  revoked: flag.default(false),
}).transform(({ name, agents, passwordHash, ...rest }, context): LoginRecord => {
  if (rest.areas && rest.role !== 'technical_manager') {
    return refuse(context, ['areas'], 'only a login whose role is technical_manager has areas')
  }
  const actsAsItself = rest.role === 'agent' && agents.length === 0
  return { login: name, agents: actsAsItself ? [name] : agents, passwordHash, ...rest }
})

export const logins = list(login, (record) => record.login)
