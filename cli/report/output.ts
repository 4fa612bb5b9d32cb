import { closeSync, fsyncSync, openSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'

const CHUNK_CHARACTERS = 64 * 1024

/** A file that has its name only once it is whole and on disk. */
export class OutputFile {
  private readonly draft: string
  private readonly descriptor: number
  private unwritten = ''

  constructor(
    readonly path: string,
    private readonly onClose: () => void,
  ) {
    this.draft = `${path}.${process.pid}.part`
    this.descriptor = openSync(this.draft, 'w')
  }

  write(text: string): void {
    this.unwritten += text
    if (this.unwritten.length >= CHUNK_CHARACTERS) this.flush()
  }

  close(): void {
    this.flush()
    fsyncSync(this.descriptor)
    renameSync(this.draft, this.path)
    this.onClose()
    closeSync(this.descriptor)
  }

  discard(): void {
    closeSync(this.descriptor)
    rmSync(this.draft, { force: true })
  }

  private flush(): void {
    writeFileSync(this.descriptor, this.unwritten)
    this.unwritten = ''
  }
}

/** The directory that a report goes to. */
export class Output {
  written = 0
  private readonly unfinished = new Set<OutputFile>()

  constructor(
    private readonly directory: string,
    private readonly onWritten: (path: string) => void,
  ) {}

  /** Close it, or it is discarded when the report ends. */
  open(name: string): OutputFile {
    if (name !== basename(name)) throw new Error(`${name} cannot be the name of a file.`)
    const file: OutputFile = new OutputFile(join(this.directory, name), () => {
      this.unfinished.delete(file)
      this.written++
      this.onWritten(file.path)
    })
    this.unfinished.add(file)
    return file
  }

  /** Writes a whole file, from one text or piece by piece. */
  write(name: string, content: string | Iterable<string>): void {
    const file = this.open(name)
    for (const piece of typeof content === 'string' ? [content] : content) file.write(piece)
    file.close()
  }

  discardUnfinished(): void {
    for (const file of this.unfinished) file.discard()
    this.unfinished.clear()
  }
}
