import { fixTime } from '../support/fix-text.js'
import { FixEngine } from './fix-engine.js'
import { productsAt } from './market.js'

/** Simple, extended, for the auction, FAK, FOK, AON and iceberg. */
const CONDITIONS = ['', '', '', '', '|59=1', '|59=1', '|59=2', '|59=3', '|59=4', '|18=G', '|111=10']

/** Trades at random through its engine, and knows its orders only from their reports. */
export class Trader {
  /** By OrderID: the latest report of each open order. */
  open = new Map()
  active = true
  #lastId = 0

  constructor(world, member, findVenue) {
    Object.assign(this, { world, member })
    this.engine = new FixEngine(world, {
      login: member.agent,
      logonFields: member.cancelsOnDisconnect ? '|20003=Y' : '',
      findVenue,
      onMessage: (message) => this.#hear(message),
    })
    this.#actSoon()
  }

  cancelAll() {
    this.#send('q', `11=${this.#newId()}|530=7`)
  }

  #hear(report) {
    if (report[35] !== '8' || report[150] === '8') return
    if (report[151] === '0') this.open.delete(report[37])
    else this.open.set(report[37], report)
  }

  #actSoon() {
    const { world } = this
    world.after(world.oneIn(3) ? 0 : world.random(300), () => {
      if (!this.active) return
      if (this.engine.loggedOn || world.oneIn(20)) this.#act()
      this.#actSoon()
    })
  }

  #act() {
    const { world } = this
    const draw = world.random(100)
    const order = world.pick([...this.open.values()])
    if (draw < 1) this.cancelAll()
    else if (draw < 2) this.#killSwitch()
    else if (draw < 15 && this.member.quotes) this.#protect()
    else if (draw < 25 && order !== undefined) this.#change(order, draw < 12)
    else if (draw < 75 && this.member.quotes) this.#quote()
    else this.#enter()
  }

  #enter() {
    const { world } = this
    const terms = world.oneIn(20) ? '40=1' : `40=2|44=${this.#price()}${world.pick(CONDITIONS)}`
    const order = `55=${this.#product()}|54=${1 + world.random(2)}|38=${this.#quantity()}`
    this.#send('D', `11=${this.#newId()}|${order}|${terms}`)
  }

  #change(order, cancels) {
    const names = `11=${this.#newId()}|41=${order[11]}|55=${order[55]}|54=${order[54]}`
    if (cancels) return this.#send('F', names)
    this.#send('G', `${names}|38=${Number(order[14]) + this.#quantity()}|40=2|44=${this.#price()}`)
  }

  #killSwitch() {
    for (const on of ['Y', 'N']) this.#send('q', `11=${this.#newId()}|530=7|20004=${on}`)
  }

  #protect() {
    this.engine.send('a', `117=${this.#newId()}|55=[N/A]|20005=60|20006=3600000`)
  }

  #quote() {
    const prices = `132=${this.#price(-10)}|133=${this.#price(10)}`
    const entry = `299=e|55=${this.#product()}|${prices}|134=${this.#quantity()}|135=${this.#quantity()}`
    this.engine.send('i', `117=${this.#newId()}|296=1|302=s|304=1|295=1|${entry}`)
  }

  #send(type, fields) {
    this.engine.send(type, `${fields}|60=${fixTime(this.world.time)}`)
  }

  #newId() {
    return `${this.member.agent.toLowerCase()}${++this.#lastId}`
  }

  #product() {
    return this.world.pick(productsAt(this.world.marketTime))
  }

  #price(shift = 0) {
    return ((2990 + shift + this.world.random(20)) / 100).toFixed(2)
  }

  #quantity() {
    return 10 * (1 + this.world.random(6))
  }
}
