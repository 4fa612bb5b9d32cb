import { parse } from 'csv-parse/sync'
import fc from 'fast-check'
import t from 'tap'
import { csvLine, Figure } from '../../../proto/reports/csv.js'
import { checkBalance } from '../../../proto/reports/notifications.js'

t.test('text is harmless, and numbers stay numbers', async (t) => {
  t.equal(
    csvLine([
      'A&B <Gas>',
      'Cañada',
      '=1+1',
      '-5',
      ' @x',
      'a;=1',
      'a,"b"',
      -5,
      new Figure('-0.50'),
      null,
    ]),
    `A&B <Gas>,Cañada,'=1+1,'-5,' @x,"a;'=1","a,""b""",-5,-0.50,\r\n`,
  )
})

t.test("the manual's recipe gives any text back", async (t) => {
  const texts = fc.sample(fc.string({ unit: fc.constantFrom(...`=+-@'";, \t\r\nañ`) }), 2000)
  const read = (text) => parse(csvLine([text, 1]))[0][0].replace(/(^|[;\t\r\n])'/g, '$1')
  t.same(texts.map(read), texts)
})

t.test('notifications must balance within each term', async (t) => {
  const line = (term, energy) => ({ area: 'TVB', deliveryDay: 0, term, energy })
  t.throws(() => checkBalance([line('daily', 10), line('intraday', -10)]), {
    message: 'The daily notifications for TVB on 1970-01-01 are out by 10 MWh.',
  })
})
