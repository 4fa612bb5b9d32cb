import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import t from 'tap'
import { FixClient } from '../../support/fix-client.js'
import { askToken, callApi, whoAmI } from '../../support/real-market.js'
import { startSandbox } from '../../support/server.js'

const directory = t.testdir({
  'market.yaml': `
hostNames: [gas.example.com]
origins: [https://desk.example.com]
logins:
  - { name: desk, role: broker, agents: [ALFA, BETA] }
`,
})
const server = await startSandbox(t, '--config', `${directory}/market.yaml`)
const post = (body, headers = {}) => callApi(server.httpPort, '/v1/tokens', { body, headers })

t.test('the sandbox gives anyone a token', async (t) => {
  const roles = [
    ['GAMMA', 'agent', ['GAMMA']],
    ['operator', 'operator', []],
    ['desk', 'broker', ['ALFA', 'BETA']],
  ]
  for (const [login, role, agents] of roles) {
    const { token, expiresAt, wsPort, ...access } = (await askToken(server, { login })).body
    t.same(access, { login, role, agents, readOnly: false })
    t.equal(wsPort, server.wsPort)
    t.ok(Date.parse(expiresAt) > Date.now())
    t.same((await whoAmI(server, token)).body, access)
  }
  t.match(await whoAmI(server, 'made-up'), { status: 401, body: { reason: 'not_authorised' } })
})

t.test('FIX admits no name that could pass for a WebSocket login, and no operator', async (t) => {
  const answerTo = async (login) => (await FixClient.connect(server.fixPort, login)).logon()
  t.match(await answerTo('ws:A'), { 35: '5', 58: /^not_authorised: The login or/ })
  t.match(await answerTo('operator'), { 35: '5', 58: /^not_authorised: .* acts for no agent/ })
})

t.test('every mistake gets a reason and a message, and nothing more', async (t) => {
  const nameRule = 'login is a name of 1 to 64 printable characters with no colon'
  const mistakes = [
    [post('{"password": hunter2'), 400, 'bad_request', 'The body is not valid JSON'],
    [post('null'), 400, 'bad_request', 'The body is an object with login and password'],
    [post({}), 400, 'bad_request', nameRule],
    [post({ login: 'a:b' }), 400, 'bad_request', nameRule],
    [post({ login: 'A', password: 1 }), 400, 'bad_request', 'password is a string'],
    [post({ login: 'A'.repeat(5000) }), 413, 'too_large', 'The body is too large'],
    [
      post('A', { 'content-type': 'text/plain' }),
      415,
      'bad_request',
      'Send the body as application/json',
    ],
    [callApi(server.httpPort, '/v1/nothing'), 404, 'not_found', 'There is no such route'],
    [callApi(server.httpPort, '/v1/%zz'), 400, 'bad_request', 'The request is malformed'],
  ]
  for (const [answer, status, reason, message] of mistakes) {
    t.same(await answer, { status, body: { reason, message } })
  }
  t.match(
    await text(connect(server.httpPort, '127.0.0.1').end('hello\r\n\r\n')),
    /400 .*"reason":"bad_request"/s,
  )
})

t.test('Host and Origin are checked', async (t) => {
  const cases = [
    [{ host: 'gas.example.com' }, 200],
    [{ host: '[::1]:8080' }, 200],
    [{ host: 'other.example.com' }, 403],
    [{ host: 'localhost.example.com' }, 403],
    [{ origin: `http://localhost:${server.httpPort}` }, 200],
    [{ origin: 'https://gas.example.com', host: 'gas.example.com' }, 200],
    [{ origin: 'https://desk.example.com' }, 200],
    [{ origin: 'http://desk.example.com' }, 403],
    [{ origin: `http://other.example.com:${server.httpPort}` }, 403],
    [{ origin: 'http://localhost:1' }, 403],
    [{ origin: 'null' }, 403],
  ]
  for (const [headers, status] of cases) {
    t.equal((await post({ login: 'A' }, headers)).status, status, JSON.stringify(headers))
  }
  const origin = 'https://desk.example.com'
  const preflight = await fetch(`http://127.0.0.1:${server.httpPort}/v1/tokens`, {
    method: 'OPTIONS',
    headers: { origin },
  })
  t.same([preflight.status, preflight.headers.get('access-control-allow-origin')], [204, origin])
})

t.test('X-Forwarded-For counts only behind a proxy, and only what the proxy added', async (t) => {
  const files = t.testdir({ 'market.yaml': 'behindTlsProxy: true' })
  const proxied = await startSandbox(t, '--config', `${files}/market.yaml`)
  const addressSeenBy = async (venue) => {
    const headers = { 'x-forwarded-for': '192.0.2.1, 192.0.2.2' }
    await callApi(venue.httpPort, '/v1/tokens', { body: { login: 'FAR' }, headers })
    await venue.stop()
    return /"login":"FAR","address":"([^"]*)"/.exec(venue.log())[1]
  }
  t.equal(await addressSeenBy(server), '127.0.0.1')
  t.equal(await addressSeenBy(proxied), '192.0.2.2')
})
