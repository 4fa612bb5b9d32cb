import fc from 'fast-check'
import t from 'tap'
import { covers, including, without } from '../../../core/members/day-ranges.js'
import { isEic, madeUpEic } from '../../../core/members/eic.js'
import { isIban, madeUpParticulars } from '../../../core/members/particulars.js'

t.test('an EIC needs its check character', async (t) => {
  t.same(['21Y000000000025G', '37Y701133MH0000P'].map(isEic), [true, true])
  const wrong = ['21Y000000000025H', '21Y000000000052G', '21y000000000025G', '21Y000000000025', '']
  t.same(wrong.filter(isEic), [])
})

t.test('an IBAN needs its check digits', async (t) => {
  t.same(['ES9121000418450200051332', 'GB82WEST12345698765432'].map(isIban), [true, true])
  t.same(['ES9121000418450200051333', 'ES91 2100 0418 4502 0005 1332', ''].filter(isIban), [])
})

t.test('made-up codes are valid and distinct', async (t) => {
  const codes = Array.from({ length: 500 }, (_, serial) => madeUpEic(serial))
  t.equal(new Set(codes.filter(isEic)).size, 500)
  t.ok(isIban(madeUpParticulars('A', 1).iban))
  t.equal(madeUpParticulars('A', 5881850).taxId, 'B58818501')
})

t.test('ranges of days agree with a set of days', async (t) => {
  const range = fc.tuple(fc.nat(30), fc.nat(8)).map(([from, more]) => ({ from, to: from + more }))
  const daysOf = ({ from, to }) => Array.from({ length: to - from + 1 }, (_, day) => from + day)
  const agrees = (edits, asked) => {
    let ranges = []
    const days = new Set()
    for (const [adds, edit] of edits) {
      ranges = (adds ? including : without)(ranges, edit)
      for (const day of daysOf(edit)) days[adds ? 'add' : 'delete'](day)
    }
    return covers(ranges, asked.from, asked.to) === daysOf(asked).every((day) => days.has(day))
  }
  const edits = fc.array(fc.tuple(fc.boolean(), range), { maxLength: 30, size: 'max' })
  t.doesNotThrow(() => fc.assert(fc.property(edits, range, agrees), { numRuns: 2000 }))
})
