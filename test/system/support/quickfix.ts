import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { compileQuickfix, writeQuickfixSettings } from '../../../perf/peers/quickfix.js'
import { Inbox } from './inbox.js'

export const STOCK_DICTIONARY = createRequire(import.meta.url).resolve('jspurefix/data/FIX44.xml')
const COMPLAINT = /invalid|rejected|too low|not valid/i

/**
 * A QuickFIX C++ initiator that validates against the stock dictionary, and logs on at once. Its
 * numbers and messages are kept in `store`, a folder: give the same one again to resume a session.
 */
export class QuickfixInitiator {
  /** Every line that it printed: see initiator.cpp. */
  transcript = []
  inbox = new Inbox(() => this.transcript.slice(-20).join('\n'))

  constructor(t, { port, login, store, settings = {} }) {
    const path = writeQuickfixSettings(store, [
      {
        ConnectionType: 'initiator',
        SenderCompID: login,
        TargetCompID: 'CIERZO',
        SocketConnectHost: '127.0.0.1',
        SocketConnectPort: port,
        HeartBtInt: 30,
        DataDictionary: STOCK_DICTIONARY,
        ...settings,
      },
    ])
    this.child = spawn(compileQuickfix('test/system/support/initiator.cpp'), [path])
    this.closed = once(this.child, 'close')
    this.child.stderr.on('data', (text) => this.transcript.push(`error ${text}`))
    createInterface(this.child.stdout).on('line', (line) => this.#hear(line))
    t.teardown(() => this.stop())
  }

  /** Whatever QuickFIX rejected or dropped. */
  get complaints() {
    return this.transcript.filter(
      (line) =>
        /^(rejected|error) /.test(line) || (line.startsWith('event ') && COMPLAINT.test(line)),
    )
  }

  /** `send('1', '112=HELLO')` */
  send(type, fields) {
    this.command(`35=${type}|${fields}`)
  }

  command(line) {
    this.child.stdin.write(`${line}\n`)
  }

  logout() {
    this.command('logout')
  }

  /** Ends it without a Logout, once it has obeyed every line so far. */
  stop() {
    this.child.stdin.end()
    return this.closed
  }

  #hear(line) {
    this.transcript.push(line)
    if (line.startsWith('accepted ') && line.includes('|35=A|')) {
      // QuickFIX only stores what it is given to send before it counts itself logged on.
      this.pendingLogon = line
    } else if (line.startsWith('logon')) {
      this.inbox.add(this.pendingLogon.slice('accepted '.length))
    } else if (line.startsWith('accepted ')) {
      this.inbox.add(line.slice('accepted '.length))
    }
  }
}
