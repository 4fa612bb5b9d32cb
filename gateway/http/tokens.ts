import type { FastifyBaseLogger, FastifyInstance } from 'fastify'
import { z } from 'zod'
import { ROLES } from '../access.js'
import type { FrontDoor } from '../front-door/front-door.js'
import { LOGIN_NAME, LOGIN_NAME_RULE } from '../front-door/logins.js'
import { clientOf } from '../front-door/tls.js'
import { callerOf } from './caller.js'
import { HttpError } from './errors.js'

/** Anyone may send one, so little is parsed. */
const MAX_BODY_BYTES = 4096

export const tokenRequest = z.object(
  {
    login: z.string(`login is ${LOGIN_NAME_RULE}`).regex(LOGIN_NAME),
    password: z.string('password is a string').default(''),
  },
  'The body is an object with login and password',
)

export const accessAnswer = z.object({
  login: z.string(),
  role: z.enum(ROLES),
  agents: z.array(z.string()),
  readOnly: z.boolean(),
})

export const tokenAnswer = accessAnswer.extend({
  token: z.string(),
  expiresAt: z.iso.datetime(),
  wsPort: z.int().optional(),
})

export interface TokenRouteOptions {
  readonly door: FrontDoor
  readonly log: FastifyBaseLogger
  readonly wsPort: number | undefined
  /** Resolves once everything so far is stored. */
  readonly durable: () => Promise<void>
}

export function addTokenRoutes(app: FastifyInstance, options: TokenRouteOptions): void {
  const { door, wsPort, durable } = options
  app.post('/v1/tokens', { bodyLimit: MAX_BODY_BYTES }, async (request) => {
    const body = tokenRequest.safeParse(request.body)
    if (!body.success) throw new HttpError(400, 'bad_request', body.error.issues[0].message)
    const client = { ...clientOf(request.socket), address: request.ip }
    const access = await door.authenticate({ ...body.data, username: '', client })
    if (access === undefined) {
      throw new HttpError(401, 'not_authorised', 'The login or its credentials are wrong')
    }
    const { token, expiresAt } = door.tokens.issue(access)
    options.log.info({ login: access.login, address: client.address }, 'Token issued')
    // A sandbox may just have admitted the agent.
    await durable()
    const expiry = new Date(expiresAt).toISOString()
    return tokenAnswer.parse({ token, expiresAt: expiry, wsPort, ...access })
  })

  app.get('/v1/me', (request) => accessAnswer.parse(callerOf(door, request)))
}
