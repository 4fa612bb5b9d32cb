/**
 * The HTTP API of a plain-text server from `startServer`, as one login; with none, as the public.
 * `get`, `post`, `put` and `delete` give the answer's body, and throw unless it succeeded.
 * `request` gives `{ status, body }` whatever the status.
 */
export async function apiAs({ httpPort }, login, password = '') {
  const standard = {}
  const request = async (method, path, body, headers = {}) => {
    const type = body === undefined ? {} : { 'content-type': 'application/json' }
    const response = await fetch(`http://127.0.0.1:${httpPort}${path}`, {
      method,
      headers: { ...standard, ...type, ...headers },
      body: typeof body === 'object' ? JSON.stringify(body) : body,
    })
    return { status: response.status, body: await response.json() }
  }
  const succeed = (method) => async (path, body) => {
    const answer = await request(method, path, body)
    if (answer.status === 200) return answer.body
    throw new Error(`${method} ${path}: ${answer.status} ${JSON.stringify(answer.body)}`)
  }
  const [get, post, put, remove] = ['GET', 'POST', 'PUT', 'DELETE'].map(succeed)
  if (login !== undefined) {
    standard.authorization = `Bearer ${(await post('/v1/tokens', { login, password })).token}`
  }
  return { request, get, post, put, delete: remove }
}
