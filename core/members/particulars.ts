/** What an invoice and a payment need to know of a company (Spot §6.2.6). */
export interface Particulars {
  readonly legalName: string
  readonly taxId: string
  readonly address: string
  readonly postCode: string
  readonly town: string
  readonly province: string
  /** ISO 3166 alpha-3, as Facturae writes it. */
  readonly country: string
  readonly iban: string
}

export const NO_PARTICULARS: Particulars = {
  legalName: '',
  taxId: '',
  address: '',
  postCode: '',
  town: '',
  province: '',
  country: '',
  iban: '',
}

/** A spreadsheet takes Barcelona's 08001 for a number, and saves 8001. */
export function postCodeFault({ country, postCode }: Particulars): string | undefined {
  if (country !== 'ESP' || /^\d{5}$/.test(postCode)) return undefined
  const hint = /^\d{4}$/.test(postCode) ? ` If its zero was dropped, write 0${postCode}.` : ''
  return `A Spanish post code has five digits.${hint}`
}

function ibanRemainder(iban: string): number {
  const digits = [...(iban.slice(4) + iban.slice(0, 4))].map((each) => parseInt(each, 36))
  return Number(BigInt(digits.join('')) % 97n)
}

/** ISO 13616, in capitals with no spaces. */
export function isIban(iban: string): boolean {
  const shape = iban.startsWith('ES') ? /^ES\d{22}$/ : /^[A-Z]{2}\d\d[\dA-Z]{11,30}$/
  return shape.test(iban) && ibanRemainder(iban) === 1
}

/** The control digit of a Spanish company's tax id. */
function taxControl(digits: string): number {
  const terms = [...digits].map((digit, index) => Number(digit) * (index % 2 === 0 ? 2 : 1))
  const sum = terms.reduce((total, term) => total + (term > 9 ? term - 9 : term), 0)
  return (10 - (sum % 10)) % 10
}

/** Valid in form, at a bank, 0000, that does not exist. */
export function madeUpParticulars(legalName: string, serial: number): Particulars {
  const digits = String(serial).padStart(7, '0')
  const account = '0'.repeat(20)
  return {
    legalName,
    taxId: `B${digits}${taxControl(digits)}`,
    address: 'Calle de Prueba 1',
    postCode: '28001',
    town: 'Madrid',
    province: 'Madrid',
    country: 'ESP',
    iban: `ES${98 - ibanRemainder(`ES00${account}`)}${account}`,
  }
}
