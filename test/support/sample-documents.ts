import { parseDay } from '../../core/calendar/days.js'
import { madeUpParticulars } from '../../core/members/particulars.js'

export const OPERATOR = madeUpParticulars('Mercado, S.A.', 1)
export const MEMBER = madeUpParticulars('A&B <Gas>', 2)
export const ISSUED_AT = Date.UTC(2027, 0, 18, 8)

const dates = {
  issued: parseDay('2027-01-18'),
  due: parseDay('2027-01-20'),
  period: { from: parseDay('2027-01-11'), to: parseDay('2027-01-17') },
}

export function sampleInvoice(changes = {}) {
  return {
    ...dates,
    id: 'C0001-1',
    series: 'C0001',
    number: 1,
    kind: 'purchase',
    agent: MEMBER.legalName,
    seller: OPERATOR,
    buyer: MEMBER,
    lines: [{ description: 'Gas', quantity: 101, unit: 'MWh', amount: '3030.505' }],
    taxRate: 2100,
    base: '3030.51',
    tax: '636.41',
    total: '3666.92',
    ...changes,
  }
}

export function sampleNote(changes = {}) {
  return {
    ...dates,
    id: 'N0001-1',
    version: 1,
    kind: 'debit',
    agent: MEMBER.legalName,
    venue: OPERATOR,
    holder: MEMBER,
    lines: [{ kind: 'invoice', reference: 'C0001-1', description: '<b>', amount: '3666.92' }],
    total: '3666.92',
    ...changes,
  }
}
