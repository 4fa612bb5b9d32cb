import { crc32 } from 'node:zlib'
import { type Entry, fromBufferPromise, type ZipFile } from 'yauzl'
import type { ZipEntry } from './archive.js'

/** Its entries expand a piece at a time, so a sheet is never in memory whole. */
export async function unzip(bytes: Uint8Array): Promise<ZipEntry[]> {
  const zip = await fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
  const entries: ZipEntry[] = []
  for await (const entry of zip.eachEntry()) {
    const { fileName: name, uncompressedSize: size } = entry
    entries.push({ name, size, expand: () => expand(zip, entry) })
  }
  return entries
}

async function* expand(zip: ZipFile, entry: Entry): AsyncGenerator<Buffer> {
  const stream: AsyncIterable<Buffer> = await zip.openReadStreamPromise(entry)
  let checksum = 0
  for await (const bytes of stream) {
    checksum = crc32(bytes, checksum)
    yield bytes
  }
  if (checksum !== entry.crc32) throw new Error(`${entry.fileName} fails its checksum`)
}
