import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

// LMDB maps its file and trusts every page, so damage ends in SIGBUS or SIGSEGV, with no message.
// These checks read the file without mapping it. The offsets are mdb.c's, on a 64-bit machine.
const MAGIC = 0xbeefc0de
const DATA_VERSION = 2
const PAGE = { flags: 18, pointerBytes: 20, header: 24 }
const META = { magic: 24, version: 28, pageSize: 48, lastPage: 144, commit: 152, size: 160 }
const TREE = { free: 48, main: 96, entries: 32, root: 40 }
const NODE = { flags: 4, keySize: 6, header: 8 }
const KIND = { branch: 1, leaf: 2, overflow: 4, mask: 0x0f }
const HAS_OVERFLOW = 1
const NO_PAGE = 2 ** 64
const MAX_DEPTH = 32

class Damage extends Error {}

function numberAt(bytes: Buffer, at: number): number {
  return bytes.readUInt32LE(at) + bytes.readUInt32LE(at + 4) * 2 ** 32
}

function read(file: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length)
  if (readSync(file, bytes, 0, length, position) < length) throw new Damage('is cut short')
  return bytes
}

/** The two headers, of which each commit rewrites the older. The newer comes first. */
function readHeaders(file: number): Buffer[] {
  if (fstatSync(file).size === 0) throw new Damage('is empty')
  const first = read(file, 0, META.size)
  if (first.readUInt32LE(META.magic) !== MAGIC) throw new Damage('is not an LMDB file')
  if (first.readUInt16LE(META.version) !== DATA_VERSION) {
    throw new Damage('was written by another version of LMDB')
  }
  const pageSize = first.readUInt32LE(META.pageSize)
  const second = read(file, pageSize, META.size)
  const agree = [META.magic, META.version, META.pageSize].every(
    (at) => first.readUInt32LE(at) === second.readUInt32LE(at),
  )
  if (!agree || pageSize < META.size) throw new Damage('has a damaged header')
  return [first, second].sort((a, b) => numberAt(b, META.commit) - numberAt(a, META.commit))
}

/** Follows a commit's pages from its highest key down, until its allowance is spent. */
class PageWalk {
  private readonly pageSize: number
  private readonly lastPage: number
  private readonly fileSize: number
  private entries = 0

  constructor(
    private readonly file: number,
    private readonly header: Buffer,
    private allowance: number,
  ) {
    this.pageSize = header.readUInt32LE(META.pageSize)
    this.lastPage = numberAt(header, META.lastPage)
    this.fileSize = fstatSync(file).size
    // A sound file may end early, if its last pages are free. Only a whole walk can tell.
    if (this.fileSize < (this.lastPage + 1) * this.pageSize) this.allowance = Infinity
  }

  checkTree(tree: number): void {
    this.entries = 0
    const root = numberAt(this.header, tree + TREE.root)
    if (root !== NO_PAGE) this.checkPage(root, 1, tree === TREE.main)
    if (this.allowance > 0 && this.entries !== numberAt(this.header, tree + TREE.entries)) {
      throw new Damage('holds another number of records than its header says')
    }
  }

  private checkPage(number: number, depth: number, sortsAsBytes: boolean): void {
    if (--this.allowance <= 0) return
    const page = this.readPage(number, this.pageSize)
    const kind = page[PAGE.flags] & KIND.mask
    const count = page.readUInt16LE(PAGE.pointerBytes) >> 1
    const nodesFrom = PAGE.header + 2 * count
    const isTreePage = kind === KIND.branch || kind === KIND.leaf
    this.expect(isTreePage && depth <= MAX_DEPTH && count > 0 && nodesFrom < page.length, number)
    let above: Buffer | undefined
    for (let index = count - 1; index >= 0; index--) {
      const node = PAGE.header + page.readUInt16LE(PAGE.header + 2 * index)
      this.expect(node >= nodesFrom && node + NODE.header <= page.length, number)
      const keyEnd = node + NODE.header + page.readUInt16LE(node + NODE.keySize)
      const key = page.subarray(node + NODE.header, keyEnd)
      // A branch's first key stands for the lowest, whatever its bytes.
      const isSorted = sortsAsBytes && (kind === KIND.leaf || index > 0)
      const inOrder = !isSorted || above === undefined || key.compare(above) < 0
      this.expect(keyEnd <= page.length && inOrder, number)
      above = key
      if (kind === KIND.leaf) this.checkValue(page, node, keyEnd)
      else this.checkPage(page.readUIntLE(node, 6), depth + 1, sortsAsBytes)
    }
  }

  private checkValue(page: Buffer, node: number, at: number): void {
    this.entries++
    const number = numberAt(page, 0)
    const size = page.readUInt32LE(node)
    const flags = page.readUInt16LE(node + NODE.flags)
    if (flags === 0) return this.expect(at + size <= page.length, number)
    this.expect(flags === HAS_OVERFLOW && at + 8 <= page.length, number)
    if (--this.allowance <= 0) return
    const first = numberAt(page, at)
    const kind = this.readPage(first, PAGE.header)[PAGE.flags] & KIND.mask
    this.expect(kind === KIND.overflow, first)
    if (first * this.pageSize + PAGE.header + size > this.fileSize) throw new Damage('is cut short')
  }

  private readPage(number: number, length: number): Buffer {
    this.expect(number <= this.lastPage, number)
    const page = read(this.file, number * this.pageSize, length)
    this.expect(numberAt(page, 0) === number, number)
    return page
  }

  private expect(sound: boolean, page: number): void {
    if (!sound) throw new Damage(`is damaged at page ${page}`)
  }
}

function faultOf(path: string, check: (file: number) => void): string | undefined {
  const file = openSync(path, 'r')
  try {
    check(file)
    return undefined
  } catch (error) {
    if (error instanceof Damage) return error.message
    throw error
  } finally {
    closeSync(file)
  }
}

/** Why LMDB must not open this file, if it must not. A writer may be at work on it. */
export function headerFault(path: string): string | undefined {
  return faultOf(path, readHeaders)
}

/** With a wrong commit number LMDB would silently go back a commit. */
export function commitFault(path: string): string | undefined {
  return faultOf(path, (file) => {
    const commits = (): number[] => readHeaders(file).map((header) => numberAt(header, META.commit))
    const [newer, older] = commits()
    if (newer === 0 || newer === older + 1) return
    // Another process may have committed between the reading of one header and of the other.
    const [newerAgain, olderAgain] = commits()
    if (newerAgain === newer && olderAgain === older) throw new Damage('has a damaged header')
  })
}

/** Checks up to `pages` pages, the latest batches first. Beside a writer, hold a read open. */
export function pageFault(path: string, pages: number): string | undefined {
  return faultOf(path, (file) => {
    const walk = new PageWalk(file, readHeaders(file)[0], pages)
    walk.checkTree(TREE.free)
    walk.checkTree(TREE.main)
  })
}
