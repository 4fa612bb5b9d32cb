import type { Logger } from 'pino'
import type { FixWriter } from '../../../proto/fix/writer.js'

/** What a session needs of its connection. */
export interface Link {
  readonly log: Logger
  /** Bytes encoded that the operating system has not yet taken. */
  readonly backlogBytes: number
  /** Where to encode. What is written leaves once the open batch is durable. */
  output(): FixWriter
  /** Goes on with input that had to wait. */
  readOn(): void
  /** Ends the session now, and closes the transport after the output so far. */
  close(why: string): void
}
