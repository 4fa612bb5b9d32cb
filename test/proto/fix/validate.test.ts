import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import t from 'tap'
import { layoutOf } from '../../../proto/fix/dictionary.js'
import { MESSAGES } from '../../../proto/fix/generated/table.js'
import { FixMessage } from '../../../proto/fix/message.js'
import { validate } from '../../../proto/fix/validate.js'
import { frame } from '../../support/fix-text.js'

const HEADER = '49=A|56=B|34=2|52=20270112-10:00:00'
const ORDER = `35=D|${HEADER}|11=x|54=1|40=2|60=20270112-10:00:00.000`
const message = new FixMessage()

function verdict(fields) {
  if (!message.parse(frame(fields))) return 'garbled'
  const violation = validate(message)
  return violation ? `${violation.reason} at ${violation.tag}` : 'valid'
}

t.test('each fault is named with its tag', async (t) => {
  const cases = [
    [`${ORDER}|18=G 1|20001=0.1|20002=Y|453=2|448=a|802=1|523=s|452=1|448=b|386=0`, 'valid'],
    [`${ORDER}|5000=x`, '0 at 5000'],
    [`${ORDER}|-1=x`, '0 at -1'],
    [`35=D|${HEADER}|54=1`, '1 at 11'],
    [`35=i|${HEADER}|117=q|296=1|302=a|295=1|299=1`, '1 at 304'],
    [`${ORDER}|112=x`, '2 at 112'],
    [`${ORDER}|20003=Y`, '2 at 20003'],
    [`${ORDER}|55=`, '4 at 55'],
    [`${ORDER}|59=9`, '5 at 59'],
    [`${ORDER}|18=G T`, '5 at 18'],
    [`${ORDER}|167=BOO`, '5 at 167'],
    [`${ORDER}|38=+1`, '6 at 38'],
    [`${ORDER}|44=1.2.3`, '6 at 44'],
    [`${ORDER}|59=00`, '6 at 59'],
    [`${ORDER}|75=20271301`, '6 at 75'],
    [`${ORDER}|20002=y`, '6 at 20002'],
    [`35=2|${HEADER}|7=-1|16=0`, '6 at 7'],
    [`35=ZZ|${HEADER}`, '11 at 35'],
    [`${ORDER}|54=2`, '13 at 54'],
    [`${ORDER}|453=1|448=a|452=1|452=1`, '13 at 452'],
    [`${ORDER}|43=Y`, '14 at 43'],
    [`${ORDER}|453=1|452=1|448=a`, '15 at 452'],
    [`${ORDER}|448=a`, '15 at 448'],
    [`${ORDER}|453=2|448=a`, '16 at 453'],
    [`${ORDER}|453=1|448=a|448=b`, '16 at 453'],
  ]
  for (const [fields, expected] of cases) t.equal(verdict(fields), expected, fields)
})

t.test('every message type has a layout', async (t) => {
  t.equal(MESSAGES.filter(([type]) => layoutOf(type)?.member(35)).length, 93)
})

t.test('the committed table is what the script writes', async (t) => {
  const folder = mkdtempSync(join(tmpdir(), 'cierzo-'))
  t.teardown(() => rmSync(folder, { recursive: true }))
  execFileSync(process.execPath, ['scripts/generate-fix-dictionary.js', folder])
  for (const file of ['table.ts', 'tags.ts']) {
    t.ok(readFileSync(join(folder, file)).equals(readFileSync(`proto/fix/generated/${file}`)), file)
  }
})
