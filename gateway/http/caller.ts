import type { FastifyRequest } from 'fastify'
import type { Access, Role } from '../access.js'
import type { FrontDoor } from '../front-door/front-door.js'
import { HttpError } from './errors.js'

export function bearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1]
}

/**
 * Who sent the request, by its `Authorization: Bearer` token.
 * @throws HttpError 401 without a live token, and 403 if `roles` leaves the caller's out.
 */
export function callerOf(
  door: FrontDoor,
  request: FastifyRequest,
  roles?: readonly Role[],
): Access {
  const token = bearerToken(request)
  const access = token === undefined ? undefined : door.tokens.accessOf(token)
  if (access === undefined) {
    throw new HttpError(401, 'not_authorised', 'Send a current token from POST /v1/tokens')
  }
  if (roles !== undefined && !roles.includes(access.role)) {
    throw new HttpError(403, 'not_authorised', `This is not open to the role ${access.role}`)
  }
  return access
}
