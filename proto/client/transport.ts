// What differs between Node and a browser.

export interface SocketEvents {
  opened(): void
  received(bytes: Uint8Array): void
  /** May come more than once. */
  ended(cause: string): void
}

export interface Socket {
  send(bytes: Uint8Array): void
  /** Does not wait for the other end. */
  drop(): void
}

export interface Transport {
  post(url: URL, json: string, signal: AbortSignal): Promise<{ status: number; text: string }>
  open(url: URL, events: SocketEvents): Socket
}
