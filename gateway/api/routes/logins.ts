import { z } from 'zod'
import type { LoginFields } from '../../../core/members/logins.js'
import { ROLES } from '../../../core/operations/operation.js'
import type { OutputOf } from '../../../core/operations/registry.js'
import { AREAS } from '../../../core/products/families.js'
import { LOGIN_NAME, LOGIN_NAME_RULE } from '../../front-door/logins.js'
import { hashPassword, randomPassword } from '../../front-door/passwords.js'
import { plainFingerprint } from '../../front-door/tls.js'
import { errorOf } from '../refusal.js'
import { names } from '../member-values.js'
import { limit, MOST_A_PAGE, nameCursor, namePageEnd, pageBy } from '../paging.js'
import { type Call, route } from '../route.js'

const login = z.string().regex(LOGIN_NAME, `Write ${LOGIN_NAME_RULE}.`)

const fingerprint = z
  .string()
  .refine((text) => /^[\da-f]{64}$/.test(plainFingerprint(text)), 'Write 64 hexadecimal digits.')

const rights = {
  agents: names(1000).optional().describe('whom it acts for; the first is its default'),
  areas: z
    .array(z.enum(AREAS))
    .min(1)
    .max(AREAS.length)
    .optional()
    .describe("a Technical Manager's balancing areas; a new login has all"),
  readOnly: z.boolean().optional(),
  certificates: z
    .array(fingerprint)
    .max(10)
    .optional()
    .describe('SHA-256 fingerprints, of which it must present one'),
}

const shown = z.object({
  login: z.string(),
  role: z.enum(ROLES),
  agents: z.array(z.string()),
  areas: z.array(z.enum(AREAS)).optional().describe('all if left out'),
  readOnly: z.boolean(),
  certificates: z.array(z.string()),
  revoked: z.boolean(),
})

const withPassword = shown.extend({
  password: z.string().nullable().describe('given once, so null in the answer to a retry'),
})

type Request = LoginFields & { readonly login: string }

/** Refuses what the venue's configuration would make useless. */
function checkUsable(
  { services: { logins } }: Call,
  { login, certificates = [], revoked }: Request,
): void {
  const refuse = (field: string, message: string): never => {
    throw errorOf({ reason: 'conflict', message, field })
  }
  if (certificates.length > 0 && !logins.checksCertificates) {
    refuse('certificates', 'The venue can check certificates only if tls is set.')
  }
  if (certificates.some((each) => logins.isRevokedCertificate(each))) {
    refuse('certificates', 'That certificate is revoked.')
  }
  if (revoked === false && logins.isRevokedInFile(login)) {
    refuse('revoked', `The configuration file revokes ${login}.`)
  }
}

function setLogin(call: Call, request: Request, isNew = false): OutputOf<'setLogin'> {
  const { logins } = call.services
  const plain = { ...request, certificates: request.certificates?.map(plainFingerprint) }
  checkUsable(call, plain)
  const { login, ...fields } = plain
  const change = {
    login,
    isNew,
    fields,
    current: logins.find(login),
    operators: logins.operators(),
  }
  return logins.changing(login, () => call.perform('setLogin', change))
}

async function setWithPassword(
  call: Call,
  request: Request,
  isNew = false,
): Promise<OutputOf<'setLogin'> & { password: string | null }> {
  const password = randomPassword()
  const passwordHash = await hashPassword(password)
  const record = setLogin(call, { ...request, passwordHash }, isNew)
  const tookEffect = call.services.logins.find(request.login)?.passwordHash === passwordHash
  return { ...record, password: tookEffect ? password : null }
}

export const LOGIN_ROUTES = [
  route({
    command: 'logins list',
    method: 'GET',
    path: '/v1/logins',
    summary: 'list the logins',
    roles: ['operator'],
    input: z.strictObject({ cursor: nameCursor, limit: limit(MOST_A_PAGE) }),
    output: z.object({ logins: z.array(shown), ...namePageEnd }),
    example: {},
    handle(paging, { services }) {
      const { items, ...end } = pageBy(services.logins.all(), ({ login }) => login, paging)
      return { logins: items, ...end }
    },
  }),
  route({
    command: 'logins create',
    method: 'POST',
    path: '/v1/logins',
    summary: 'make a login, and show its password once',
    roles: ['operator'],
    input: z.strictObject({ login, role: z.enum(ROLES).default('agent'), ...rights }),
    output: withPassword,
    example: { login: 'alfa-2', agents: ['ALFA'] },
    handle: (input, call) => setWithPassword(call, input, true),
  }),
  route({
    command: 'logins change',
    method: 'PUT',
    path: '/v1/logins/:login',
    summary: "change a login's rights or certificates, or restore a revoked one",
    roles: ['operator'],
    input: z.strictObject({
      login,
      role: z.enum(ROLES).optional(),
      ...rights,
      revoked: z.boolean().optional(),
    }),
    output: shown,
    example: { login: 'alfa-2', readOnly: true },
    handle: (input, call) => setLogin(call, input),
  }),
  route({
    command: 'logins password',
    method: 'POST',
    path: '/v1/logins/:login/password',
    summary: 'give a login a new password, and show it once',
    roles: ['operator'],
    input: z.strictObject({ login }),
    output: withPassword,
    example: { login: 'alfa-2' },
    handle: (input, call) => setWithPassword(call, input),
  }),
  route({
    command: 'logins revoke',
    method: 'DELETE',
    path: '/v1/logins/:login',
    summary: 'shut a login out, and end its connections',
    roles: ['operator'],
    input: z.strictObject({ login }),
    output: shown,
    example: { login: 'alfa-2' },
    handle: (input, call) => setLogin(call, { ...input, revoked: true }),
  }),
]
