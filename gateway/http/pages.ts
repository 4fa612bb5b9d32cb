import { readFile } from 'node:fs/promises'
import type { FastifyInstance } from 'fastify'

const FILES = [
  { path: '/', file: 'index.html', type: 'text/html; charset=utf-8' },
  { path: '/app.js', file: 'app.js', type: 'text/javascript; charset=utf-8' },
  { path: '/app.css', file: 'app.css', type: 'text/css; charset=utf-8' },
  { path: '/icon.svg', file: 'icon.svg', type: 'image/svg+xml' },
]

export interface SocketAddress {
  readonly wsPort: number | undefined
  /** Where browsers reach the WebSocket, if a proxy moves it. */
  readonly wsUrl?: string | undefined
}

function socketSources(hostname: string, { wsPort, wsUrl }: SocketAddress): string {
  const moved = wsUrl === undefined ? undefined : new URL(wsUrl)
  const name = moved?.hostname ?? hostname
  // A policy cannot name an IPv6 address.
  const host = /^[\w.-]+$/.test(name) ? name : '*'
  if (moved) return `${moved.protocol}//${host}${moved.port && `:${moved.port}`}`
  return `ws://${host}:${wsPort} wss://${host}:${wsPort}`
}

/** The page may run only its own script, and talk only to the venue. */
function contentPolicy(sockets: string): string {
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' blob:",
    `connect-src 'self' ${sockets}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
}

/** Serves the trading screen and the operator's console. */
export function addPages(app: FastifyInstance, socket: SocketAddress): void {
  for (const { path, file, type } of FILES) {
    let content: Buffer | undefined
    app.get(path, async (request, reply) => {
      reply.type(type).header('referrer-policy', 'no-referrer')
      reply.header(
        'content-security-policy',
        contentPolicy(socketSources(request.hostname, socket)),
      )
      return (content ??= await readFile(new URL(`../../web/${file}`, import.meta.url)))
    })
  }
}
