import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'

const published = readFileSync('proto/fix/cierzo-fix44.xml', 'utf8')

t.test('the published dictionary is what the script writes', async (t) => {
  const file = join(t.testdir(), 'dictionary.xml')
  execFileSync(process.execPath, ['scripts/publish-fix-dictionary.js', file])
  t.ok(readFileSync(file, 'utf8') === published, 'or else run scripts/publish-fix-dictionary.js')
})

t.test('it has the custom tags, and only the messages that the venue speaks', async (t) => {
  t.ok(published.includes('<field number="20004" name="KillSwitch" type="BOOLEAN"/>'))
  t.ok(published.includes('<message name="MassQuote"'))
  t.notOk(published.includes('<message name="NewOrderList"'))
})
