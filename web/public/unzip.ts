import { unzipSync } from 'fflate'
import type { ZipEntry } from '../../proto/tables/workbook/archive.js'

/** Its entries expand whole, which suits only the small files that a page takes. */
export async function unzip(bytes: Uint8Array): Promise<ZipEntry[]> {
  const entries: ZipEntry[] = []
  unzipSync(bytes, {
    filter({ name, originalSize: size }) {
      const expand = (): Uint8Array[] => [
        unzipSync(bytes, { filter: (entry) => entry.name === name && entry.originalSize === size })[
          name
        ],
      ]
      entries.push({ name, size, expand })
      return false
    },
  })
  return entries
}
