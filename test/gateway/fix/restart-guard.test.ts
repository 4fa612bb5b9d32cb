import { join } from 'node:path'
import t from 'tap'
import { FixClient } from '../../support/fix-client.js'
import { limit, show } from '../../support/fix-venue.js'
import { startSandbox } from '../../support/server.js'

const CONFIGURATION = `agents:
  - name: A
logins:
  - name: COPY
    agents: [A]
    readOnly: true
`

for (const signal of ['SIGTERM', 'SIGKILL']) {
  t.test(
    `after ${signal}, a guarded order is gone, and a new drop copy hears it all`,
    async (t) => {
      const folder = t.testdir({ 'market.yaml': CONFIGURATION })
      const options = ['--config', join(folder, 'market.yaml'), '--data', join(folder, 'data')]
      const first = await startSandbox(t, ...options)
      const trader = await FixClient.connect(first.fixPort, 'A')
      await trader.logon('20003=Y')
      trader.order(limit('x', 'buy', 10, 30, '59=1'))
      await trader.next()
      await first.stop(signal)

      const second = await startSandbox(t, ...options)
      const copy = await FixClient.connect(second.fixPort, 'COPY')
      await copy.logon()
      copy.send('AF', '584=m|585=7')
      const heard = await copy.take(3)
      t.same(show(heard, 11, 150, 911), ['11=x|150=0', '11=x|150=4', '150=I|911=0'])
      t.equal(heard[1][58], 'disconnected')
      copy.close()
      await second.stop()
    },
  )
}
