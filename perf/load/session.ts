/** What a session tells the load of the messages that it reads. */
export interface Receiver {
  answered(id: number): void
  /** Negative for a sale. */
  filled(quantity: number): void
  marketData(): void
  /** The reply to a logon or a probe. */
  replied(): void
  /** Everything that has arrived so far has been read. */
  caughtUp(): void
  failed(cause: string): void
}

/** The client's end of one connection on loopback. */
export interface Session<Request> {
  logOn(): void
  /** Asks for a reply, which comes after anything that is still on its way. */
  probe(): void
  /** Encodes a request for later, and gives the bytes encoded since the last `take`. */
  encode(request: Request, id: number): number
  take(): Buffer
  /** Sends whole requests, in the order in which they were encoded. */
  send(bytes: Buffer): void
  close(): void
}

/** Who connects, and what they send. */
export interface Traffic<Request> {
  readonly logins: readonly string[]
  /** The request with this id, which counts up from 0, and the index of its sender's login. */
  next(id: number): readonly [sender: number, request: Request]
}
