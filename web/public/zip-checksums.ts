// fflate neither gives a zip's checksums nor checks them, and a changed digit would pass unseen.

const END_SIGNATURE = 0x06054b50
const END_BYTES = 22
const ZIP64_LOCATOR_BYTES = 20
const SEE_ZIP64 = 0xffffffff
const ENTRY_SIGNATURE = 0x02014b50
const ENTRY_BYTES = 46
const POLYNOMIAL = 0xedb88320

const REMAINDERS = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0)
  return remainder
})

export function crc32(bytes: Uint8Array): number {
  let remainder = -1
  for (const byte of bytes) remainder = (remainder >>> 8) ^ REMAINDERS[(remainder ^ byte) & 0xff]
  return ~remainder >>> 0
}

/** Each entry's CRC-32, in the order of the zip's directory. Throws if that is cut short. */
export function listedChecksums(zip: Uint8Array): number[] {
  const view = new DataView(zip.buffer, zip.byteOffset, zip.length)
  const checksums: number[] = []
  for (let at = directoryStart(view); view.getUint32(at, true) === ENTRY_SIGNATURE;) {
    checksums.push(view.getUint32(at + 16, true))
    const [name, extra, comment] = [28, 30, 32].map((field) => view.getUint16(at + field, true))
    at += ENTRY_BYTES + name + extra + comment
  }
  return checksums
}

function directoryStart(view: DataView): number {
  let end = view.byteLength - END_BYTES
  while (view.getUint32(end, true) !== END_SIGNATURE) end--
  const start = view.getUint32(end + 16, true)
  if (start !== SEE_ZIP64) return start
  const zip64End = view.getUint32(end - ZIP64_LOCATOR_BYTES + 8, true)
  return view.getUint32(zip64End + 48, true)
}
