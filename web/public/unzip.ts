import { type UnzipFileInfo, unzipSync } from 'fflate'
import type { ZipEntry } from '../../proto/tables/workbook/archive.js'
import { crc32, listedChecksums } from './zip-checksums.js'

/** Its entries expand whole, which suits only the small files that a page takes. */
export async function unzip(zip: Uint8Array): Promise<ZipEntry[]> {
  const checksums = listedChecksums(zip)
  const entries: ZipEntry[] = []
  unzipSync(zip, {
    filter(entry) {
      const { name, originalSize: size } = entry
      const checksum = checksums[entries.length]
      entries.push({ name, size, expand: () => [expand(zip, entry, checksum)] })
      return false
    },
  })
  return entries
}

function expand(
  zip: Uint8Array,
  { name, originalSize }: UnzipFileInfo,
  checksum: number,
): Uint8Array {
  const filter = (entry: UnzipFileInfo): boolean =>
    entry.name === name && entry.originalSize === originalSize
  const bytes = unzipSync(zip, { filter })[name]
  if (crc32(bytes) !== checksum) throw new Error(`${name} fails its checksum`)
  return bytes
}
