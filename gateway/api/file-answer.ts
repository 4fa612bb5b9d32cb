import type { FastifyReply } from 'fastify'
import { z } from 'zod'

/** What a route with a `file` type returns. The client gets the text alone, as a download. */
export const fileAnswer = z.object({ name: z.string().regex(/^\w[\w.-]*$/), text: z.string() })

/** Even a browser that shows the file runs no script in it, and gives it no origin. */
const POLICY = "sandbox; default-src 'none'; style-src 'unsafe-inline'"

/** Sets the headers, and gives the body. */
export function sendFile(reply: FastifyReply, type: string, output: unknown): string {
  const { name, text } = fileAnswer.parse(output)
  reply.headers({
    'content-type': `${type}; charset=utf-8`,
    'content-disposition': `attachment; filename="${name}"`,
    'content-security-policy': POLICY,
  })
  return text
}
