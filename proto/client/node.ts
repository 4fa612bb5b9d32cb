// `cierzo/client` in Node.
import { request as plainRequest } from 'node:http'
import { request as secureRequest } from 'node:https'
import { text } from 'node:stream/consumers'
import WebSocket from 'ws'
import { TradingClient } from './trading-client.js'
import type { Transport } from './transport.js'
import type { ClientOptions } from './types.js'

export * from './public.js'

function nodeTransport({ ca, cert, key, passphrase }: ClientOptions['tls'] = {}): Transport {
  const pem = (part?: string | Uint8Array): Buffer | undefined =>
    part === undefined ? undefined : Buffer.from(part)
  const tls = { ca: pem(ca), cert: pem(cert), key: pem(key), passphrase }
  return {
    post: (url, body, signal) =>
      new Promise((resolve, reject) => {
        const request = url.protocol === 'https:' ? secureRequest : plainRequest
        const headers = { 'content-type': 'application/json' }
        request(url, { ...tls, method: 'POST', headers, signal, agent: false }, (response) => {
          const status = response.statusCode ?? 0
          text(response).then((answer) => resolve({ status, text: answer }), reject)
        })
          .on('error', reject)
          .end(body)
      }),

    open(url, events) {
      const socket = new WebSocket(url, { ...tls, perMessageDeflate: false })
        .on('open', () => events.opened())
        .on('message', (bytes: Buffer) => events.received(bytes))
        .on('error', (error) => events.ended(error.message))
        .on('close', (code) => events.ended(`it closed with code ${code}`))
      return { send: (bytes) => socket.send(bytes), drop: () => socket.terminate() }
    },
  }
}

export class Client extends TradingClient {
  constructor(options: ClientOptions) {
    super(options, nodeTransport(options.tls))
  }
}
