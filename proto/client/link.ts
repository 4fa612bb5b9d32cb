import { decodeServerFrame, type Draft, encodeClientFrame } from '../wire/frames.js'
import type * as Wire from '../wire/generated/messages.js'
import { asCierzoError, CierzoError } from './error.js'
import { getTicket } from './ticket.js'
import type { Socket, Transport } from './transport.js'
import type { ClientOptions } from './types.js'

const DEFAULT_HEARTBEAT_SECONDS = 10

/** A tick is half a heartbeat interval. Counting ticks forgives a pause of our own process. */
const SILENT_TICKS = 5

/** Requests that nobody waits for share one number. */
export const UNAWAITED_REF = 1

export interface LinkEvents {
  /** A throw ends the link. */
  received(message: Wire.ServerMessage): void
  /** Comes once, and nothing follows it. */
  ended(error: CierzoError): void
}

/** One connection: its token, socket, logon and heartbeats. */
export class Link {
  private readonly life = new AbortController()
  private readonly timer: ReturnType<typeof setInterval>
  private readonly intervalMs: number
  private socket: Socket | undefined
  private open = false
  private silentTicks = 0
  private sentAt = 0

  constructor(
    private readonly options: ClientOptions,
    private readonly events: LinkEvents,
  ) {
    this.intervalMs = 1000 * (options.heartbeatSeconds || DEFAULT_HEARTBEAT_SECONDS)
    this.timer = setInterval(() => this.tick(), this.intervalMs / 2)
  }

  start(transport: Transport, resume: Wire.StreamPosition[]): void {
    this.dial(transport, resume).catch((error) => this.end(asCierzoError(error, 'disconnected')))
  }

  send(frame: Uint8Array): void {
    this.sentAt = performance.now()
    this.socket?.send(frame)
  }

  end(error: CierzoError): void {
    if (this.life.signal.aborted) return
    this.life.abort()
    this.open = false
    clearInterval(this.timer)
    this.socket?.drop()
    this.events.ended(error)
  }

  private async dial(transport: Transport, resume: Wire.StreamPosition[]): Promise<void> {
    const { url, token } = await getTicket(this.options, transport, this.life.signal)
    if (this.life.signal.aborted) return
    const { login, cancelOnDisconnect, readOnly } = this.options
    const heartbeatSeconds = this.intervalMs / 1000
    this.socket = transport.open(url, {
      opened: () => {
        this.open = true
        this.tell({
          logon: { login, token, cancelOnDisconnect, readOnly, heartbeatSeconds, resume },
        })
      },
      received: (bytes) => this.receive(bytes),
      ended: (cause) =>
        this.end(new CierzoError('disconnected', `No connection to ${url.origin}: ${cause}`)),
    })
  }

  private tell(request: Draft<Wire.Request>): void {
    this.send(encodeClientFrame({ requests: [{ ...request, ref: UNAWAITED_REF }] }))
  }

  private receive(bytes: Uint8Array): void {
    this.silentTicks = 0
    try {
      for (const message of decodeServerFrame(bytes).messages) {
        if (!this.open) return
        const { loggedOut } = message
        if (loggedOut) throw new CierzoError(loggedOut.reason, loggedOut.message)
        this.events.received(message)
      }
    } catch (error) {
      this.end(asCierzoError(error, 'bad_frame'))
    }
    // A browser slows the timers of a hidden tab, but still delivers its messages.
    this.beat()
  }

  private tick(): void {
    if (++this.silentTicks <= SILENT_TICKS) return this.beat()
    this.end(new CierzoError('silent', 'The venue has stopped answering'))
  }

  private beat(): void {
    if (this.open && performance.now() - this.sentAt >= this.intervalMs / 2)
      this.tell({ heartbeat: {} })
  }
}
