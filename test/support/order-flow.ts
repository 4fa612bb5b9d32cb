import { once } from 'node:events'
import { connect } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { fixTime, frame, unframe } from './fix-text.js'

const WINDOW = 40
const PATIENCE_MS = 60_000

export async function until(condition, what) {
  for (const deadline = performance.now() + PATIENCE_MS; !condition(); await sleep(5)) {
    if (performance.now() > deadline) throw new Error(`Gave up waiting for ${what}`)
  }
}

/** A FIX engine that keeps its numbers across connections, and notes every broken promise. */
class ResumingTrader {
  /** By ClOrdID. */
  orders = new Map()
  acknowledged = 0
  filled = 0
  faults = []
  loggedOn = false
  loggedOut = false
  #sent = new Map()
  #executions = new Set()
  #nextOut = 1
  #nextIn = 1
  #asked = false

  constructor(login, side) {
    Object.assign(this, { login, side })
  }

  async logOn(port) {
    const socket = (this.socket = connect(port, '127.0.0.1').setNoDelay().setEncoding('latin1'))
    this.closed = new Promise((resolve) => socket.on('close', resolve))
    this.#asked = this.loggedOut = false
    let rest = ''
    socket.on('error', () => {})
    socket.on('close', () => (this.loggedOn = false))
    socket.on('data', (text) => {
      const found = unframe(rest + text)
      rest = found.rest
      for (const message of found.messages) this.#receive(message)
    })
    await once(socket, 'connect')
    this.#write('A', this.#nextOut++, '98=0|108=30')
  }

  order(quantity) {
    const id = `o${this.orders.size + 1}`
    const fields = `11=${id}|55=GMES 2703|54=${this.side}|38=${quantity}|40=2|44=30|60=${fixTime()}`
    const order = { id, quantity, fields, accepted: false, filled: 0 }
    this.orders.set(id, order)
    this.#sent.set(this.#nextOut, order)
    this.#write('D', this.#nextOut++, fields)
  }

  #write(type, number, fields) {
    const header = `35=${type}|49=${this.login}|56=CIERZO|34=${number}|52=${fixTime()}`
    this.socket.write(frame(`${header}|${fields}`))
  }

  #receive(message) {
    const [type, number] = [message[35], Number(message[34])]
    if (type === 'A') this.loggedOn = true
    if (type === '5') this.loggedOut = true
    if (type === '2') this.#resend(Number(message[7]), Number(message[16]) || this.#nextOut - 1)
    if (number > this.#nextIn) {
      if (!this.#asked) this.#write('2', this.#nextOut++, `7=${this.#nextIn}|16=0`)
      this.#asked = true
    } else if (number < this.#nextIn) {
      if (message[43] !== 'Y') this.faults.push(`number ${number} came twice`)
    } else {
      this.#nextIn = type === '4' ? Number(message[36]) : number + 1
      if (type === '8') this.#report(message)
      if (type === '3' || type === 'j') this.faults.push(`rejected: ${message[58]}`)
    }
  }

  #resend(first, last) {
    const again = `43=Y|122=${fixTime(Date.now() - 1000)}`
    for (let number = first; number <= last; number++) {
      const order = this.#sent.get(number)
      if (order?.accepted) this.faults.push(`${order.id} was acknowledged, and then lost`)
      if (order) this.#write('D', number, `${again}|${order.fields}`)
      else this.#write('4', number, `${again}|123=Y|36=${number + 1}`)
    }
  }

  #report(report) {
    const order = this.orders.get(report[11])
    if (this.#executions.has(report[17])) this.faults.push(`execution ${report[17]} came twice`)
    this.#executions.add(report[17])
    if (report[150] === '0' && !order.accepted) {
      order.accepted = true
      this.acknowledged++
    } else if (report[150] === 'F') {
      order.filled += Number(report[32])
      this.filled += Number(report[32])
      if (order.filled !== Number(report[14])) this.faults.push(`${order.id} has a wrong total`)
    } else this.faults.push(`${order.id} got 150=${report[150]} ${report[58]}`)
  }
}

/** A buyer and a seller whose orders all fill in the end, so that any loss or double shows. */
export class OrderFlow {
  traders = [new ResumingTrader('BUYER', 1), new ResumingTrader('SELLER', 2)]
  #quantity = 0
  #timer

  constructor(t) {
    t.teardown(() => this.disconnect())
  }

  get acknowledged() {
    return this.traders[0].acknowledged + this.traders[1].acknowledged
  }

  get faults() {
    return this.traders.flatMap(({ login, faults }) => faults.map((fault) => `${login}: ${fault}`))
  }

  /** Logs on, and sends orders for as long as the venue answers them. */
  async start({ fixPort }) {
    await Promise.all(this.traders.map((trader) => trader.logOn(fixPort)))
    this.#timer = setInterval(() => this.#send(), 2)
  }

  /** Resolves once that many more orders have been acknowledged. */
  progress(orders) {
    const target = this.acknowledged + orders
    return until(() => this.acknowledged >= target || this.faults.length > 0, 'acknowledgements')
  }

  /** Resolves once the venue has closed both connections, and all that it sent has been read. */
  async ended() {
    await Promise.all(this.traders.map((trader) => trader.closed))
    clearInterval(this.#timer)
  }

  disconnect() {
    for (const trader of this.traders) trader.socket?.destroy()
    return this.ended()
  }

  /** Stops sending, waits for every order to fill, and gives all that went wrong. */
  async settle() {
    clearInterval(this.#timer)
    const isDone = ({ filled }) => filled >= this.#quantity
    await until(() => this.traders.every(isDone) || this.faults.length > 0, 'the last fills')
    const wrong = this.traders
      .flatMap(({ orders }) => [...orders.values()])
      .filter((order) => !order.accepted || order.filled !== order.quantity)
    return [...this.faults, ...wrong.map(({ id, filled }) => `${id} filled ${filled}`)].slice(0, 10)
  }

  #send() {
    const [buyer, seller] = this.traders
    const hasRoom = (one) => one.loggedOn && one.orders.size - one.acknowledged < WINDOW
    if (!hasRoom(buyer) || !hasRoom(seller)) return
    buyer.order(30)
    seller.order(10)
    seller.order(20)
    this.#quantity += 30
  }
}
