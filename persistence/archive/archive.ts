import { existsSync, readdirSync } from 'node:fs'
import { rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { makeDirectory, syncPath } from '../sync-path.js'
import { encodeSegment, SegmentReader } from './segment.js'

const NAME = /^(\d{15})-(\d{15})\.segment$/

export interface SegmentFile {
  readonly path: string
  readonly first: number
  readonly last: number
}

/** The batches that have left a data directory's journal, in segments that never change. */
export class Archive {
  readonly folder: string
  private opened: { file: SegmentFile; segment: SegmentReader } | undefined

  constructor(directory: string) {
    this.folder = join(directory, 'archive')
  }

  batch(number: number): Buffer | undefined {
    const holds = ({ first, last }: SegmentFile): boolean => first <= number && number <= last
    if (
      this.opened === undefined ||
      !holds(this.opened.file) ||
      !existsSync(this.opened.file.path)
    ) {
      const file = this.list().find(holds)
      this.opened = file && { file, segment: new SegmentReader(file.path) }
    }
    return this.opened?.segment.batch(number)
  }

  /** Resolves once the segment is on disk, and has been read back. */
  async add(first: number, records: readonly Buffer[]): Promise<SegmentFile> {
    const last = first + records.length - 1
    const name = [first, last].map((number) => String(number).padStart(15, '0')).join('-')
    const path = join(this.folder, `${name}.segment`)
    const unfinished = `${path}.unfinished-${process.pid}`
    await makeDirectory(this.folder)
    try {
      await writeFile(unfinished, encodeSegment(first, records), { mode: 0o600 })
      await syncPath(unfinished)
      const written = new SegmentReader(unfinished)
      if (!records.every((record, index) => record.equals(written.batch(first + index)))) {
        throw new Error(`${unfinished} does not read back as it was written.`)
      }
      await rename(unfinished, path)
    } finally {
      await rm(unfinished, { force: true })
    }
    await syncPath(this.folder)
    return { path, first, last }
  }

  private list(): SegmentFile[] {
    return (existsSync(this.folder) ? readdirSync(this.folder) : []).flatMap((name) => {
      const [, first, last] = NAME.exec(name) ?? []
      return last ? { path: join(this.folder, name), first: Number(first), last: Number(last) } : []
    })
  }
}
