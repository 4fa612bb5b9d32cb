import type { Particulars } from '../../core/members/particulars.js'
import { COUNTRIES, EUROPEAN_UNION } from './countries.js'
import { clip, elements, type Markup } from './markup.js'

/** Whether an invoice can name this company. */
export function isInvoiceable({ legalName, taxId, country }: Particulars): boolean {
  return legalName !== '' && taxId.length >= 3 && COUNTRIES.has(country)
}

function residenceOf({ country }: Particulars): string {
  if (country === 'ESP') return 'R'
  return EUROPEAN_UNION.has(country) ? 'U' : 'E'
}

/** Within the Union, a tax id that crosses a border begins with its country's letters. */
function taxIdOf({ country, taxId }: Particulars, other: Particulars): string {
  const needsPrefix = country === 'ESP' && residenceOf(other) === 'U' && taxId.length === 9
  return needsPrefix ? `ES${taxId}` : taxId
}

function addressOf({ address, postCode, town, province, country }: Particulars): Markup[] {
  // The Spanish form takes no other post code, and the overseas form takes any.
  const isSpanish = country === 'ESP' && /^\d{5}$/.test(postCode)
  const place = isSpanish
    ? { PostCode: postCode, Town: clip(town, 50) }
    : { PostCodeAndTown: clip(`${postCode} ${town}`, 50) }
  return elements({
    [isSpanish ? 'AddressInSpain' : 'OverseasAddress']: elements({
      Address: clip(address, 80),
      ...place,
      Province: clip(province, 20),
      CountryCode: country,
    }),
  })
}

export function partyOf(party: Particulars, other: Particulars): Markup[] {
  return elements({
    TaxIdentification: elements({
      PersonTypeCode: 'J',
      ResidenceTypeCode: residenceOf(party),
      TaxIdentificationNumber: taxIdOf(party, other),
    }),
    LegalEntity: [elements({ CorporateName: clip(party.legalName, 80) }), addressOf(party)],
  })
}
