import { appendFileSync, readFileSync, writeFileSync } from 'node:fs'
import { request as plainRequest } from 'node:http'
import { request as tlsRequest } from 'node:https'
import { json } from 'node:stream/consumers'
import { cierzoInThread } from './cli.js'

/** A market made by `cierzo init`. Each login has its `password` and `tls` options. */
export function initMarket(directory, ...flags) {
  const run = (...args) => JSON.parse(cierzoInThread('init', directory, '--json', ...args).stdout)
  const first = run(...flags)
  const { config } = first
  const ca = readFileSync(first.ca)
  const withTls = (made) => ({
    ...made,
    tls: made.key
      ? { ca, cert: readFileSync(made.certificate), key: readFileSync(made.key) }
      : { ca },
  })
  return {
    config,
    ca,
    operator: withTls(first),
    edit: (from, to) => writeFileSync(config, readFileSync(config, 'utf8').replace(from, to)),
    /** Issues a login's certificate, and leaves the configuration alone. */
    certify: (name) => withTls(run('--client-certificate', name)),
    addLogin(name, ...more) {
      const made = run('--login', name, ...more)
      appendFileSync(config, `${made.entry}\n`)
      return withTls(made)
    },
  }
}

/** One request to a venue on loopback. A `body` makes it a POST, as JSON unless it is text. */
export function callApi(
  port,
  path,
  {
    body = undefined,
    tls = undefined,
    headers = {},
    method = body === undefined ? 'GET' : 'POST',
  } = {},
) {
  const options = { host: '127.0.0.1', port, path, method, agent: false, ...tls }
  return new Promise((resolve, reject) => {
    const request = (tls ? tlsRequest : plainRequest)(
      { ...options, headers: { 'content-type': 'application/json', ...headers } },
      (response) =>
        json(response).then(
          (answer) => resolve({ status: response.statusCode, body: answer }),
          reject,
        ),
    )
    request.on('error', reject).end(typeof body === 'string' ? body : JSON.stringify(body))
  })
}

export function askToken({ httpPort }, { login, password = undefined, tls = undefined }) {
  return callApi(httpPort, '/v1/tokens', { body: { login, password }, tls })
}

export function whoAmI({ httpPort }, token, tls = undefined) {
  return callApi(httpPort, '/v1/me', { tls, headers: { authorization: `Bearer ${token}` } })
}
