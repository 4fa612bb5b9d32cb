import { statfsSync } from 'node:fs'

const MB = 1024 * 1024
/** Asking the disk takes a system call, so it is asked once for this much of the journal. */
const BYTES_PER_LOOK = 4 * MB
/** Covers what is written between two looks, and some of what other programs write meanwhile. */
const SPARE_BYTES = 32 * MB
/** A commit rewrites a few pages, however small its record. */
const PAGE_BYTES_PER_COMMIT = 4096

function freeBytesNow(path: string): number {
  const { bavail, bsize } = statfsSync(path)
  return bavail * bsize
}

/** A write through a memory map that finds the disk full ends in SIGBUS. This says why first. */
export class DiskRoom {
  private bytesUntilLook = 0

  constructor(
    private readonly path: string,
    private readonly freeBytes = freeBytesNow,
  ) {}

  /** It throws unless the disk has room for a record of this size, and to spare. */
  claim(bytes: number): void {
    this.bytesUntilLook -= bytes + PAGE_BYTES_PER_COMMIT
    if (this.bytesUntilLook >= 0) return
    const free = this.freeBytes(this.path)
    if (free < bytes + SPARE_BYTES) {
      const left = `${Math.floor(free / MB)} MB are left`
      throw new Error(`${this.path} cannot be written, as its disk is nearly full: ${left}.`)
    }
    this.bytesUntilLook = BYTES_PER_LOOK
  }
}
