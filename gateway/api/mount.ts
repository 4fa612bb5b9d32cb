import { createHash } from 'node:crypto'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { RetryKey } from '../../core/operations/command.js'
import type { Actor } from '../../core/operations/operation.js'
import type { OutputOf } from '../../core/operations/registry.js'
import type { Sequencer } from '../../core/sequencer.js'
import type { FrontDoor } from '../front-door/front-door.js'
import { callerOf } from '../http/caller.js'
import type { Operations } from '../operations.js'
import { sendFile } from './file-answer.js'
import { checkInput, inputGatherer } from './input.js'
import { openApiDocument } from './openapi.js'
import { errorOf } from './refusal.js'
import { RETRY_KEY, RETRY_KEY_RULE } from './retry-key.js'
import type { Call, Route, Services } from './route.js'
import { ROUTES } from './routes.js'
import { Uploads } from './upload/uploads.js'

export interface Api {
  readonly door: FrontDoor
  readonly sequencer: Sequencer
  readonly operations: Operations
  readonly services: Services
}

const ANYONE: Actor = { login: '', role: 'agent', agents: [] }

function authorise({ door }: Api, { roles, method }: Route, request: FastifyRequest): Actor {
  if (roles === 'public') {
    return request.headers.authorization === undefined ? ANYONE : callerOf(door, request)
  }
  const access = callerOf(door, request, roles)
  if (!access.readOnly || method === 'GET') return access
  throw errorOf({ reason: 'not_authorised', message: 'This login may only read.' })
}

function retryKey(request: FastifyRequest, route: Route, input: object): RetryKey | undefined {
  const key = request.headers['idempotency-key']
  if (key === undefined) return undefined
  if (typeof key !== 'string' || !RETRY_KEY.test(key)) {
    throw errorOf({ reason: 'bad_request', message: `Idempotency-Key is ${RETRY_KEY_RULE}.` })
  }
  const digest = createHash('sha256').update(JSON.stringify([route.command, input]))
  return { key, fingerprint: digest.digest('base64url') }
}

function callFor(api: Api, caller: Actor, retry: RetryKey | undefined): Call {
  const { market } = api.sequencer
  return {
    caller,
    market,
    state: market.view,
    services: api.services,
    perform(name, input) {
      const { denial, output } = api.operations.submit(name, input, caller, retry)
      if (denial !== undefined) throw errorOf(denial)
      return output as OutputOf<typeof name>
    },
  }
}

async function answer(
  api: Api,
  route: Route,
  request: FastifyRequest,
  input: Record<string, unknown>,
): Promise<unknown> {
  // The login may have lost its rights while the body arrived.
  const caller = authorise(api, route, request)
  const call = callFor(api, caller, retryKey(request, route, input))
  api.sequencer.tick()
  try {
    const result = route.handle(input, call)
    return route.output.encode(result instanceof Promise ? await result : result)
  } finally {
    // A refusal, too, tells of a state that a crash could still undo.
    await new Promise<void>((resolve) => api.sequencer.whenDurable(resolve))
  }
}

function mount(app: FastifyInstance, api: Api, route: Route, uploads: Uploads): void {
  const gather = inputGatherer(route)
  app.route({
    method: route.method,
    url: route.path,
    // A stranger is turned away before the body is read.
    onRequest: async (request) => void authorise(api, route, request),
    handler(request, reply) {
      const { body } = request
      const run = (input: Record<string, unknown>): Promise<unknown> =>
        answer(api, route, request, input).then((output) =>
          route.file === undefined ? output : sendFile(reply, route.file, output),
        )
      return Buffer.isBuffer(body)
        ? uploads.run(route, body, gather(request), run)
        : run(checkInput(route, gather(request)))
    },
  })
}

export function mountApi(app: FastifyInstance, api: Api): void {
  const uploads = new Uploads()
  for (const route of ROUTES) if (!route.imports) mount(app, api, route, uploads)
  // In a scope of their own, so that no other route takes a body this large.
  app.register(async (scope) => {
    uploads.accept(scope)
    for (const route of ROUTES) if (route.imports) mount(scope, api, route, uploads)
  })
  const document = JSON.stringify(openApiDocument(ROUTES))
  app.get('/v1/openapi.json', (_request, reply) => reply.type('application/json').send(document))
}
