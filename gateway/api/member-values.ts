import { z } from 'zod'
import { NO_END } from '../../core/members/day-ranges.js'
import { isEic } from '../../core/members/eic.js'
import { isIban, type Particulars, postCodeFault } from '../../core/members/particulars.js'
import { MEMBER_SEGMENTS } from '../../core/members/standing.js'
import type { DayRange } from '../../core/members/day-ranges.js'
import { COUNTRIES } from '../../proto/facturae/countries.js'
import { day, name, percent } from './values.js'

export const eic = z
  .string()
  .refine(isEic, 'Write an EIC: 16 capitals, digits or hyphens, with the right check character.')
  .describe('the Energy Identification Code')

export const segment = z.enum(MEMBER_SEGMENTS)

export function line(most: number): z.ZodString {
  const shape = new RegExp(`^(?!\\s)[^\\p{Cc}\\p{Cs}]{1,${most}}(?<!\\s)$`, 'u')
  return z.string().regex(shape, `Write one line of 1 to ${most} characters.`)
}

export function names(most: number): z.ZodArray<z.ZodString> {
  const isUnique = (list: string[]): boolean => new Set(list).size === list.length
  return z.array(name).max(most).refine(isUnique, 'Write each name once.')
}

/** The lengths are Facturae's. */
export const particulars = z.strictObject({
  legalName: line(80).describe('the name on its invoices'),
  taxId: z.string().regex(/^[\dA-Z]{3,30}$/, 'Write 3 to 30 capitals or digits.'),
  address: line(80),
  postCode: line(10),
  town: line(50),
  province: line(20),
  country: z
    .string()
    .refine((code) => COUNTRIES.has(code), 'Write a three-letter country code, like ESP.'),
  iban: z
    .string()
    .refine(isIban, 'Write an IBAN in capitals with no spaces, with the right check digits.'),
})

/** A file may have these in small letters, or in groups. */
export const CODE_FIELDS = ['eic', 'taxId', 'country', 'iban']

export function checkPostCode(company: Particulars, context: z.RefinementCtx): void {
  const message = postCodeFault(company)
  if (message !== undefined) context.addIssue({ code: 'custom', path: ['postCode'], message })
}

export const taxRate = percent
  .refine((rate) => rate >= 0, 'A tax rate cannot be negative.')
  .describe('per cent')

/** As answers give them. An agent from the configuration may have them empty. */
export const shownParticulars = z.object({
  legalName: z.string(),
  taxId: z.string(),
  address: z.string(),
  postCode: z.string(),
  town: z.string(),
  province: z.string(),
  country: z.string(),
  iban: z.string(),
})

/** The fields that name a range of days of that kind. */
export function givenDays(
  kind: 'delivery' | 'trading',
): Record<'from' | 'to', z.ZodOptional<typeof day>> {
  return {
    from: day.optional().describe(`the first ${kind} day; today if left out`),
    to: day.optional().describe(`the last ${kind} day; no end if left out`),
  }
}

export const shownDays = z.object({ from: day.nullable(), to: day.nullable() })

/** An end that a range does not have is null. */
export function showDays({ from, to }: DayRange): z.output<typeof shownDays> {
  return { from: from === 0 ? null : from, to: to === NO_END ? null : to }
}

export const cancelled = z.object({ cancelledOrders: z.int() })
