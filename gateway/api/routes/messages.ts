import { z } from 'zod'
import { route } from '../route.js'
import { name, text } from '../values.js'

export const MESSAGE_ROUTES = [
  route({
    command: 'messages send',
    method: 'POST',
    path: '/v1/messages',
    summary: 'send a message to one agent, or to all',
    roles: ['operator'],
    input: z.strictObject({ to: name.optional().describe('the agent; all if left out'), text }),
    output: z.object({ recipients: z.int() }),
    example: { text: 'Trading resumes at 11:00.' },
    handle: (input, call) => call.perform('sendMessage', input),
  }),
]
