import { appendFile, mkdir, readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { dayFileName, HEADER } from './day-file.js'

const DAY_MS = 86_400_000
const DAY_FILE = /^\d{4}-\d\d-\d\d\.hlog$/

/** Appends to the day's file, and deletes the days that are no longer kept. */
export class DayWriter {
  private begun = ''

  constructor(
    private readonly directory: string,
    private readonly keepDays: number,
  ) {}

  async append(timeMs: number, lines: string): Promise<void> {
    const name = dayFileName(timeMs)
    const opening = name === this.begun ? '' : await this.begin(name, timeMs)
    this.begun = ''
    await appendFile(join(this.directory, name), opening + lines)
    this.begun = name
  }

  private async begin(name: string, timeMs: number): Promise<string> {
    await mkdir(this.directory, { recursive: true, mode: 0o700 })
    const names = await readdir(this.directory)
    const oldest = dayFileName(timeMs - (this.keepDays - 1) * DAY_MS)
    for (const old of names.filter((other) => DAY_FILE.test(other) && other < oldest)) {
      await rm(join(this.directory, old), { force: true })
    }
    // The comment also ends any line that a crash or a full disk cut short.
    return names.includes(name) ? '#[Resumed]\n' : HEADER
  }
}
