import { readFile } from 'node:fs/promises'
import type { FastifyInstance } from 'fastify'

const FILES = [
  { path: '/', file: 'index.html', type: 'text/html; charset=utf-8' },
  { path: '/app.js', file: 'app.js', type: 'text/javascript; charset=utf-8' },
  { path: '/app.css', file: 'app.css', type: 'text/css; charset=utf-8' },
  { path: '/icon.svg', file: 'icon.svg', type: 'image/svg+xml' },
]

/** The page may run only its own script, and talk only to the venue. */
function contentPolicy(hostname: string, wsPort: number | undefined): string {
  // A policy cannot name an IPv6 address.
  const host = /^[\w.-]+$/.test(hostname) ? hostname : '*'
  return [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self' blob:",
    `connect-src 'self' ws://${host}:${wsPort} wss://${host}:${wsPort}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ')
}

/** Serves the trading screen and the operator's console. */
export function addPages(app: FastifyInstance, wsPort: number | undefined): void {
  for (const { path, file, type } of FILES) {
    let content: Promise<Buffer> | undefined
    app.get(path, (request, reply) => {
      reply.type(type).header('referrer-policy', 'no-referrer')
      reply.header('content-security-policy', contentPolicy(request.hostname, wsPort))
      return (content ??= readFile(new URL(`../../web/${file}`, import.meta.url)))
    })
  }
}
