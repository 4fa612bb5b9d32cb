import { cpSync } from 'node:fs'
import t from 'tap'
import { openDataDirectory } from '../../cli/data-directory.js'
import { orderCommand } from '../../core/commands.js'
import { cierzo } from '../support/cli.js'
import { PRODUCT } from '../support/stored-venue.js'

const FIXTURE = new URL('../../../test/fixtures/format-1', import.meta.url)

t.test('a data directory of format 1 verifies, opens and trades on', async (t) => {
  const directory = t.testdir()
  cpSync(FIXTURE, directory, { recursive: true })
  const { stdout } = cierzo('verify', '--data', directory, '--json')
  t.match(JSON.parse(stdout), { ok: true, batches: 10, snapshots: 2 })

  const data = await openDataDirectory(directory, { durability: 'os', sandbox: true })
  const { journal, market } = data
  t.same(data.warnings, [])
  t.match(journal.trades.find(1).trade, { price: 30_000, sell: { id: 'a1' } }, 'from the archive')
  t.match(market.findOrder('B', 'aon'), { open: 20 }, 'from the snapshot')
  market.listen((event, time) => journal.recordEvent(event, time))
  const terms = { product: PRODUCT, side: 'buy', price: 31_000, quantity: 20, confirmed: true }
  const command = orderCommand({ agent: 'B', login: 'B', id: 'new', ...terms })
  journal.recordCommand(command, market.time)
  market.apply(command, market.time)
  journal.commit()
  const sold = journal.trades.read(8, 9).map(({ trade }) => `${trade.sell.id} at ${trade.price}`)
  t.same(sold, ['tail at 30500', 'iceberg at 31000'])
  await data.close()
  t.equal(cierzo('verify', '--data', directory).status, 0)
})
