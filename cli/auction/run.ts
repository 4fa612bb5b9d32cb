import { writeFile } from 'node:fs/promises'
import { clearAuction } from '../../core/auction/clearing.js'
import { readAuctionBook } from '../../proto/auction/book-file.js'
import { plotAuction } from '../../proto/auction/plot.js'
import { InputError } from '../../proto/input-error.js'
import { withProgress } from '../progress.js'
import { checkFlags, type AuctionFlags } from './flags.js'
import { jsonReport, textReport } from './report.js'

export async function runAuction(file: string, flags: AuctionFlags): Promise<void> {
  const rules = checkFlags(flags)
  const orders = await withProgress('Reading orders', (progress) =>
    readAuctionBook(file, rules, (count) => progress.update(count)),
  )
  const result = clearAuction(orders, rules)
  if (flags.plot !== undefined) await savePlot(flags.plot, plotAuction(orders, result))
  process.stdout.write(flags.json ? jsonReport(result) : textReport(orders, result, rules))
}

const BAD_PATHS: Readonly<Record<string, string>> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
}

async function savePlot(file: string, svg: string): Promise<void> {
  try {
    await writeFile(file, svg)
  } catch (error) {
    const cause = BAD_PATHS[(error as NodeJS.ErrnoException).code ?? '']
    throw cause ? new InputError(`cannot write ${file}: ${cause}`) : error
  }
}
