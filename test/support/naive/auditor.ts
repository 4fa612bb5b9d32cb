import assert from 'node:assert/strict'

/** Follows the engine's events alone, and throws as soon as a quantity goes astray. */
export class Auditor {
  /** What each order still has to trade, by agent and id. */
  open = new Map()
  /** The AONs, FOKs and takes that have traded some of their quantity and not the rest. */
  partFilled = new Set()
  traded = 0
  filled = { buy: 0, sell: 0 }

  hear(event) {
    const { type, order } = event
    if (type === 'trade') this.traded += event.quantity
    if (!order) return
    const key = `${order.agent} ${order.id}`
    if (type === 'replaced') this.close(`${order.agent} ${event.previousId}`, event.previousOpen)
    if (type === 'accepted' || type === 'replaced') this.open.set(key, order.open)
    if (type === 'filled') this.fill(key, event)
    assert.equal(order.open, this.open.get(key), `${key} has what it was given, less its fills`)
    if (type === 'removed' || order.open === 0) this.close(key, order.open)
  }

  /** Between commands, every open quantity is in a book. */
  check(market) {
    assert.deepEqual([...this.partFilled], [], 'nothing all-or-none is part-filled')
    assert.deepEqual(this.filled, { buy: this.traded, sell: this.traded })
    const resting = [...market.listings.values()].flatMap(({ book }) => book.orders())
    assert.equal(resting.length, this.open.size, 'every open order is in a book')
    for (const { agent, id, open } of resting) assert.equal(open, this.open.get(`${agent} ${id}`))
  }

  fill(key, { order, quantity, price }) {
    assert.ok(quantity > 0 && order.open >= 0, `${key} trades some of what it has`)
    const better = order.side === 'buy' ? order.price - price : price - order.price
    assert.ok(better >= 0 || order.orderType === 'market', `${key} trades within its price`)
    this.open.set(key, this.open.get(key) - quantity)
    this.filled[order.side] += quantity
    if (order.open === 0) this.partFilled.delete(key)
    else if (['aon', 'fok', 'take'].includes(order.orderType)) this.partFilled.add(key)
  }

  close(key, open) {
    assert.equal(open, this.open.get(key), `${key} leaves with what it had`)
    this.open.delete(key)
  }
}
