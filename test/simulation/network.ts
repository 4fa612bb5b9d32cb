/** One direction of a TCP connection: in order, but in any pieces and after any delay. */
class Pipe {
  broken = false
  inFlight = 0
  #lastArrival = 0

  constructor(world) {
    this.world = world
  }

  write(bytes, deliver) {
    const splits = bytes.length > 1 && this.world.strikes('split write', 8)
    const length = splits ? 1 + this.world.random(bytes.length - 1) : bytes.length
    const piece = Buffer.from(bytes.subarray(0, length))
    this.inFlight += length
    this.carry(() => {
      this.inFlight -= length
      deliver(piece)
    })
    if (splits) this.write(bytes.subarray(length), deliver)
  }

  carry(arrive) {
    const { world } = this
    const delay = world.random(world.strikes('delayed write', 150) ? 1500 : 5)
    this.#lastArrival = Math.max(this.#lastArrival, world.time + delay)
    world.after(this.#lastArrival - world.time, () => this.broken || arrive())
  }
}

/** A client's connection to one process. To the gateway it is a `Transport`. */
export class Connection {
  #paused = false
  #unread = []
  #open = true

  constructor(world, client, process) {
    Object.assign(this, { world, client, process, up: new Pipe(world), down: new Pipe(world) })
    this.peer = process.gateway.accept(this, client.login)
    process.connections.add(this)
  }

  /** A small socket buffer, so that the venue sometimes has to wait for its reader. */
  get unsentBytes() {
    return Math.max(0, this.down.inFlight - 2048)
  }

  /** From the client. */
  send(bytes) {
    if (this.world.strikes('lost connection', 200)) return this.cut()
    this.up.write(bytes, (piece) => {
      this.#unread.push(piece)
      this.#read()
    })
  }

  /** Whatever is on its way is lost. Each end learns of it late, or only from the silence. */
  cut() {
    const { world } = this
    this.up.broken = this.down.broken = true
    if (!world.strikes('silent loss', 4)) world.after(world.random(200), () => this.#tellClient())
    if (!world.strikes('silent loss', 4)) world.after(world.random(200), () => this.#tellVenue())
  }

  /** The venue's process has died. What it had written may still arrive. */
  orphan() {
    if (this.world.oneIn(2)) this.cut()
    else this.down.carry(() => this.#tellClient())
  }

  /** The client closes its socket. */
  hangUp() {
    this.up.carry(() => this.#tellVenue())
  }

  write(bytes) {
    if (this.process.alive && this.world.strikes('crash while sending', 500)) this.process.crash()
    if (!this.process.alive) return
    this.down.write(bytes, (piece) => {
      this.client.receive(this, piece)
      this.#atVenue(() => this.unsentBytes === 0 && this.peer.drained())
    })
  }

  end() {
    if (!this.process.alive) return
    this.down.carry(() => this.#tellClient())
    this.world.after(1, () => this.#tellVenue())
  }

  destroy() {
    this.cut()
  }

  pause() {
    this.#paused = true
  }

  resume() {
    this.#paused = false
    this.world.after(0, () => this.#read())
  }

  #read() {
    this.#atVenue(() => {
      while (!this.#paused && this.#unread.length > 0) this.peer.receive(this.#unread.shift())
    })
  }

  #tellClient() {
    this.client.disconnected(this)
  }

  #tellVenue() {
    this.#atVenue(() => {
      this.#open = false
      this.process.connections.delete(this)
      this.peer.disconnected()
    })
  }

  #atVenue(task) {
    this.process.run(() => this.#open && task())
  }
}
