import { t } from '../frame/preferences.js'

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

function decode(bytes: Uint8Array): string {
  // With no byte-order mark, the zero half of the first letter gives UTF-16 away.
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder('utf-16le').decode(bytes)
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return new TextDecoder('windows-1252').decode(bytes)
  }
}

/** A file's text, in any encoding that a spreadsheet saves. */
export async function textOf(file: File): Promise<string> {
  checkSize(file.size)
  const text = decode(new Uint8Array(await file.arrayBuffer()))
  // DOS programs end a file with Ctrl-Z.
  if (!text.includes('\0')) return text.endsWith('\x1a') ? text.slice(0, -1) : text
  throw new Error(
    t(
      `${file.name} is not text. Save the sheet as CSV.`,
      `${file.name} no es texto. Guarde la hoja como CSV.`,
    ),
  )
}
