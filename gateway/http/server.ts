import { createServer as createPlainServer, type RequestListener, type Server } from 'node:http'
import { createServer as createTlsServer } from 'node:https'
import type { AddressInfo, Socket } from 'node:net'
import { fastify, type FastifyInstance } from 'fastify'
import type { FrontDoor } from '../front-door/front-door.js'
import { serverOptions } from '../front-door/tls.js'
import { limitSockets } from '../sockets.js'
import { HttpError, sendError } from './errors.js'
import { addPages, type SocketAddress } from './pages.js'
import { addTokenRoutes, type TokenRouteOptions } from './tokens.js'

const REQUEST_TIMEOUT_MS = 60_000
const TIMEOUT_CHECK_MS = 500
/** Under Node's five seconds, a busy client often sends into a connection that has just closed. */
const KEEP_ALIVE_MS = 55_000

export interface HttpOptions extends TokenRouteOptions, SocketAddress {
  readonly host: string
  readonly port: number
  readonly limits: {
    readonly logonTimeoutMs: number
    readonly maxBodyBytes: number
    readonly maxConnections: number
  }
  /** Whether to believe the last address in X-Forwarded-For. */
  readonly behindTlsProxy: boolean
}

export interface HttpServer {
  readonly port: number
  close(): Promise<void>
}

function createServer({ door, limits }: HttpOptions, listener: RequestListener): Server {
  const timeouts = {
    headersTimeout: limits.logonTimeoutMs,
    requestTimeout: Math.max(REQUEST_TIMEOUT_MS, limits.logonTimeoutMs),
    connectionsCheckingInterval: TIMEOUT_CHECK_MS,
    keepAliveTimeout: KEEP_ALIVE_MS,
  }
  const tls = door.tls && serverOptions(door.tls, limits.logonTimeoutMs)
  const server = tls
    ? createTlsServer({ ...timeouts, ...tls }, listener)
    : createPlainServer(timeouts, listener)
  return server.setTimeout(timeouts.requestTimeout)
}

/** For what never became a request: bytes that are not HTTP, or that came too slowly. */
function refuseConnection(error: { code?: string }, socket: Socket): void {
  const isLate = error.code === 'ERR_HTTP_REQUEST_TIMEOUT'
  if (socket.writable && (isLate || error.code?.startsWith('HPE_'))) {
    const message = isLate ? 'The request did not come in time' : 'The request is malformed'
    const body = JSON.stringify({ reason: 'bad_request', message })
    const status = isLate ? '408 Request Timeout' : '400 Bad Request'
    const headers = `Content-Type: application/json\r\nContent-Length: ${body.length}`
    socket.write(`HTTP/1.1 ${status}\r\nConnection: close\r\n${headers}\r\n\r\n${body}`)
  }
  socket.destroy()
}

function noJsonSchema(): never {
  throw new Error('A route takes zod schemas, and no JSON Schema')
}

function guardBrowsers(app: FastifyInstance, door: FrontDoor): void {
  app.addHook('onRequest', (request, reply, done) => {
    const { host, origin } = request.headers
    reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' })
    const refusal = door.sites.refusal({ host, origin })
    if (refusal !== undefined) return done(new HttpError(403, 'not_allowed', refusal))
    if (origin === undefined) return done()
    reply.headers({
      'access-control-allow-origin': origin,
      // Without this a browser would hold back its client certificate.
      'access-control-allow-credentials': 'true',
      vary: 'origin',
    })
    if (request.method !== 'OPTIONS') return done()
    reply.header('access-control-allow-methods', 'GET, POST, PUT, PATCH, DELETE')
    reply.header('access-control-allow-headers', 'authorization, content-type, idempotency-key')
    reply.code(204).send()
  })
}

/** Serves the JSON API, with any further routes that `addRoutes` gives it. */
export async function listenHttp(
  options: HttpOptions,
  addRoutes?: (app: FastifyInstance) => void,
): Promise<HttpServer> {
  const app = fastify({
    serverFactory: (listener) => createServer(options, listener),
    // Fastify's own lines for each request would copy whatever a client puts in a URL.
    loggerInstance: options.log.child({}, { level: 'warn' }),
    bodyLimit: options.limits.maxBodyBytes,
    trustProxy: (_address, hop) => options.behindTlsProxy && hop === 0,
    return503OnClosing: false,
    frameworkErrors: sendError,
    clientErrorHandler: refuseConnection,
    // Fastify's own compilers would be loaded at every start, some 300 modules, and never used.
    schemaController: {
      compilersFactory: { buildValidator: noJsonSchema, buildSerializer: noJsonSchema },
    },
  })
  app.removeContentTypeParser('text/plain')
  app.setErrorHandler(sendError)
  app.setNotFoundHandler(() => {
    throw new HttpError(404, 'not_found', 'There is no such route')
  })
  guardBrowsers(app, options.door)
  addTokenRoutes(app, options)
  addPages(app, options)
  addRoutes?.(app)

  const sockets = limitSockets(app.server, options.limits.maxConnections, options.log)
  await app.listen({ host: options.host, port: options.port })
  const { port } = app.server.address() as AddressInfo
  options.door.sites.httpPort = port
  return {
    port,
    async close() {
      const closed = app.close()
      // Answers that wait for the journal go out first.
      await options.durable()
      await new Promise(setImmediate)
      app.server.on('connection', (socket: Socket) => socket.destroy())
      for (const socket of sockets) socket.destroy()
      await closed
    },
  }
}
