import { t } from '../frame/preferences.js'
import { bookAsText } from '../../proto/auction/what-if.js'
import { unzip } from './unzip.js'

/** A larger book would hold up the page, and with it the trader's own screen. */
const MOST_BYTES = 1_000_000

export function checkSize(bytes: number): void {
  if (bytes <= MOST_BYTES) return
  throw new Error(
    t(
      'This page takes a book of up to 1 MB. For a larger one, use cierzo auction.',
      'Esta página admite libros de hasta 1 MB. Para uno mayor, use cierzo auction.',
    ),
  )
}

/** The book in a file, as clean CSV. It takes whatever `cierzo auction` does. */
export async function textOf(file: File): Promise<string> {
  checkSize(file.size)
  const start = new Uint8Array(await file.arrayBuffer())
  return bookAsText({ name: file.name, start, rest: [], unzip })
}
