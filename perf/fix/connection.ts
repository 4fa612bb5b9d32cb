import { connect, type Socket } from 'node:net'
import { Fragment } from '../../proto/fix/fragment.js'
import { Framer } from '../../proto/fix/framer.js'
import { FixMessage } from '../../proto/fix/message.js'
import * as Tag from '../../proto/fix/tags.js'
import { FixWriter } from '../../proto/fix/writer.js'
import { VENUE_ID } from './venues.js'

const MAX_MESSAGE_BYTES = 64 * 1024

export interface Receiver {
  message(message: FixMessage): void
  /** Everything that has arrived so far has been read. */
  caughtUp(): void
  failed(cause: string): void
}

/** The client's end of a FIX session on loopback, light enough to outrun the venue. */
export class Connection {
  private readonly socket: Socket
  private readonly writer = new FixWriter()
  private readonly framer = new Framer(MAX_MESSAGE_BYTES)
  private readonly message = new FixMessage()
  private readonly parties: Fragment
  private sent = 0

  constructor(
    port: number,
    login: string,
    private readonly receiver: Receiver,
  ) {
    this.parties = Fragment.of([Tag.SenderCompID, login], [Tag.TargetCompID, VENUE_ID])
    this.socket = connect(port, '127.0.0.1').setNoDelay()
    this.socket.on('data', (chunk: Buffer) => this.read(chunk))
    this.socket.on('error', (error) => receiver.failed(`${login}: ${error.message}`))
    this.socket.on('close', () => receiver.failed(`${login} was disconnected`))
  }

  /** Writes a header. Add the body, `end` the message, and `flush` after the last one. */
  begin(type: string, now = Date.now()): FixWriter {
    const writer = this.writer.begin(type).fragment(this.parties)
    return writer.integer(Tag.MsgSeqNum, ++this.sent).timestamp(Tag.SendingTime, now)
  }

  flush(): void {
    if (this.writer.length > 0) this.socket.write(this.writer.take())
  }

  close(): void {
    this.socket.destroy()
  }

  private read(chunk: Buffer): void {
    const { framer, message, receiver } = this
    framer.push(chunk)
    for (let found; (found = framer.next(message)) !== 'incomplete';) {
      if (found !== 'message') return receiver.failed(`A message was ${found}`)
      receiver.message(message)
    }
    receiver.caughtUp()
  }
}
