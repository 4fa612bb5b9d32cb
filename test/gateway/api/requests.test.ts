import t from 'tap'
import { apiAs } from '../../support/api.js'
import { startSandbox } from '../../support/server.js'

t.test('a retried request takes effect once, even across a crash', async (t) => {
  const data = t.testdir()
  const send = async (server, text) => {
    const operator = await apiAs(server, 'operator')
    return operator.request('POST', '/v1/messages', { text }, { 'idempotency-key': 'k1' })
  }
  const first = await startSandbox(t, '--data', data)
  await apiAs(first, 'A')
  t.same(await send(first, 'Hello'), { status: 200, body: { recipients: 1 } })
  await first.stop('SIGKILL')

  const second = await startSandbox(t, '--data', data)
  await apiAs(second, 'B')
  t.same(await send(second, 'Hello'), { status: 200, body: { recipients: 1 } })
  t.match(await send(second, 'Another'), { status: 409, body: { reason: 'conflict' } })
})

t.test('a mistake is named with its field', async (t) => {
  const operator = await apiAs(await startSandbox(t), 'operator')
  const send = (body) => operator.request('POST', '/v1/messages', body)
  t.match(await send({ text: 5 }), { status: 400, body: { reason: 'bad_request', field: 'text' } })
  t.match(await send({ text: 'x', too: 'A' }), { status: 400, body: { message: /too/ } })
  t.match(await send([]), { status: 400, body: { message: 'The body must be a JSON object.' } })
  t.same(await send({ text: 'x', to: 'Z' }), {
    status: 404,
    body: { reason: 'not_found', message: 'There is no agent Z.', field: 'to' },
  })
})
