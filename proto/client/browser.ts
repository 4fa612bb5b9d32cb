// `cierzo/client` wherever fetch and WebSocket are built in. Nothing here may import from Node.
import { TradingClient } from './trading-client.js'
import type { Transport } from './transport.js'
import type { ClientOptions } from './types.js'

export * from './public.js'

const transport: Transport = {
  async post(url, body, signal) {
    const headers = { 'content-type': 'application/json' }
    // Without `credentials`, a page of another origin would show no client certificate.
    const response = await fetch(url, {
      method: 'POST',
      headers,
      body,
      signal,
      credentials: 'include',
      redirect: 'error',
    })
    return { status: response.status, text: await response.text() }
  },

  open(url, events) {
    const socket = new WebSocket(url)
    socket.binaryType = 'arraybuffer'
    socket.onopen = () => events.opened()
    socket.onmessage = ({ data }) => events.received(new Uint8Array(data))
    socket.onclose = ({ code }) => events.ended(`it closed with code ${code}`)
    return {
      send: (bytes) => socket.send(bytes as Uint8Array<ArrayBuffer>),
      drop: () => socket.close(),
    }
  },
}

export class Client extends TradingClient {
  constructor(options: ClientOptions) {
    super(options, transport)
  }
}
