// The least that a durable venue can do: commit a record for what has arrived, and then echo it.
import { type AddressInfo, createServer, type Socket } from 'node:net'
import { join } from 'node:path'
import { open } from 'lmdb'

const [directory, recordBytesPerByte] = process.argv.slice(2)
const database = open<Buffer, number>({
  path: join(directory, 'floor.mdb'),
  encoding: 'binary',
  keyEncoding: 'uint32',
  overlappingSync: false,
})
const arrived = new Map<Socket, Buffer>()
let records = 0

function commitAndEcho(): void {
  let bytes = 0
  for (const chunk of arrived.values()) bytes += chunk.length
  const record = Buffer.allocUnsafe(Math.round(bytes * Number(recordBytesPerByte))).fill(records)
  database.transactionSync(() => void database.putSync(++records, record, { append: true }))
  for (const [socket, chunk] of arrived) socket.write(chunk)
  arrived.clear()
}

const server = createServer({ noDelay: true }, (socket) => {
  socket.on('error', () => socket.destroy())
  socket.on('data', (chunk: Buffer) => {
    if (arrived.size === 0) setImmediate(commitAndEcho)
    const earlier = arrived.get(socket)
    arrived.set(socket, earlier ? Buffer.concat([earlier, chunk]) : chunk)
  })
})
server.listen(0, '127.0.0.1', () => {
  console.log(JSON.stringify({ fixPort: (server.address() as AddressInfo).port }))
})
