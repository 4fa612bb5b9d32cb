import { renameSync, writeFileSync } from 'node:fs'
import { FixClient } from './fix-client.js'
import { askToken, callApi } from './real-market.js'

const PRELOAD = new URL('shifted-clock.js', import.meta.url).href

/**
 * Gives this process, and those that it starts from now on, a wall clock that reads `start`.
 * Returns the function that sets it again. TLS keeps the machine's time.
 */
export async function shiftClock(file, start) {
  const machineNow = Date.now
  const setClock = (time) => {
    // Renamed into place, so that the venue never reads half of it.
    writeFileSync(`${file}.new`, String(Date.parse(time) - machineNow()))
    renameSync(`${file}.new`, file)
  }
  setClock(start)
  process.env.CLOCK_OFFSET_FILE = file
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ''} --import=${PRELOAD}`
  await import(PRELOAD)
  return setClock
}

/** The API over TLS as one login, until its token expires. A `body` makes a POST. */
export async function signIn(server, login) {
  const { token } = (await askToken(server, login)).body
  const options = { tls: login.tls, headers: { authorization: `Bearer ${token}` } }
  return async (path, body = undefined) => {
    const answer = await callApi(server.httpPort, path, { ...options, body })
    if (answer.status === 200) return answer.body
    throw new Error(`${path}: ${answer.status} ${JSON.stringify(answer.body)}`)
  }
}

/** A FIX session over TLS. `report()` is its next ExecutionReport; `leave()` logs it out. */
export async function trader(t, { fixPort }, { login, password, tls }) {
  const client = await FixClient.connect(fixPort, login, { tls })
  t.teardown(() => client.close())
  const answer = await client.logon(`141=Y|554=${password}`)
  if (answer[35] !== 'A') throw new Error(`${login} was refused: ${answer[58]}`)
  const report = async () => {
    let message = await client.next()
    while (message && message[35] !== '8') message = await client.next()
    return message
  }
  return {
    report,
    order(fields) {
      client.order(`${fields}|40=2`)
      return report()
    },
    async leave() {
      client.send('5')
      while (await client.next());
    },
  }
}
