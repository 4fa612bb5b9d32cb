import { createRequire } from 'node:module'
import { Inbox } from './inbox.js'

const require = createRequire(import.meta.url)
// jspurefix needs this polyfill of its own loaded first.
createRequire(require.resolve('jspurefix'))('reflect-metadata')
const { AsciiSession, EmptyLogFactory, SessionLauncher } = require('jspurefix')

/** The fields that its dictionary keeps within a component. */
const COMPONENTS = { Symbol: 'Instrument', OrderQty: 'OrderQtyData' }

class Session extends AsciiSession {
  constructor(config, initiator) {
    super(config)
    this.initiator = initiator
    // By default only an acceptor checks what it receives against the dictionary.
    this.checkMsgIntegrity = true
  }

  checkIntegrity(type, view) {
    const valid = super.checkIntegrity(type, view)
    if (valid) this.initiator.inbox.add(this.lastDecoded)
    return valid
  }

  onDecoded(type, text) {
    this.lastDecoded = text
    this.initiator.transcript.push(`received ${text}`)
  }

  onEncoded(type, text) {
    this.initiator.transcript.push(`${type === '3' ? 'rejected' : 'sent'} ${text}`)
  }

  onApplicationMsg(type, view) {
    this.initiator.decoded.push(view.toObject())
  }

  onStopped(error) {
    if (error) this.initiator.transcript.push(`error ${error.message}`)
  }

  onLogon() {
    return true
  }

  onReady() {}
}

/** A jspurefix initiator that validates against its FIX 4.4 dictionary, and logs on at once. */
export class JspurefixInitiator {
  transcript = []
  inbox = new Inbox(() => this.transcript.slice(-20).join('\n'))
  /** The application messages, as jspurefix gives them to a program. */
  decoded = []

  constructor(t, { port, login }) {
    const description = {
      application: {
        type: 'initiator',
        name: login,
        protocol: 'ascii',
        dictionary: 'qf44',
        tcp: { host: '127.0.0.1', port },
      },
      BeginString: 'FIX.4.4',
      SenderCompId: login,
      TargetCompID: 'CIERZO',
      EncryptMethod: 0,
      ResetSeqNumFlag: true,
      HeartBtInt: 30,
    }
    const launcher = new SessionLauncher(description, null, new EmptyLogFactory())
    launcher.makeFactory = () => ({
      makeSession: (config) => (this.session = new Session(config, this)),
    })
    this.closed = launcher.run().catch((error) => this.transcript.push(`error ${error.message}`))
    t.teardown(() => launcher.stop())
  }

  get complaints() {
    return this.transcript.filter((line) => /^(rejected|error) /.test(line))
  }

  /** `send('1', '112=HELLO')`. It becomes the object that a program would give to jspurefix. */
  send(type, fields) {
    const message = {}
    for (const field of fields.split('|')) {
      const [tag, text] = field.split('=')
      const { name } = this.session.config.definitions.tagToSimple[tag]
      const parent = name in COMPONENTS ? (message[COMPONENTS[name]] ??= {}) : message
      parent[name] = name === 'TransactTime' ? parseTime(text) : text
    }
    this.session.send(type, message)
  }

  logout() {
    this.session.done()
  }
}

function parseTime(text) {
  return new Date(text.replace(/^(\d{4})(\d\d)(\d\d)-(.*)/, '$1-$2-$3T$4Z'))
}
