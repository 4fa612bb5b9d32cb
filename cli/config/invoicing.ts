import { z } from 'zod'
import { NO_PARTICULARS } from '../../core/members/particulars.js'
import { checkPostCode, CODE_FIELDS, particulars } from '../../gateway/api/member-values.js'
import { asCode } from '../../proto/tables/characters.js'
import { refuse, section, text } from './values.js'

const path = text('the path of a PEM file', /./).optional()

const forgiving = Object.entries(particulars.shape).map(([name, field]) => [
  name,
  CODE_FIELDS.includes(name) ? z.string().transform(asCode).pipe(field) : field,
])
const writtenCompany = section(
  Object.fromEntries(forgiving) as typeof particulars.shape,
).superRefine(checkPostCode)

export const invoicing = section({
  certificate: path,
  key: path,
  company: z.unknown().optional(),
}).transform(({ certificate, key, company }, context) => {
  if ((certificate === undefined) !== (key === undefined)) {
    refuse(context, [], 'give both certificate and key, or neither')
  }
  const checked = company === undefined ? undefined : writtenCompany.safeParse(company)
  for (const { path, message } of checked?.error?.issues ?? []) {
    refuse(context, ['company', ...path], message)
  }
  const signer = certificate !== undefined && key !== undefined ? { certificate, key } : undefined
  return { company: checked?.data ?? NO_PARTICULARS, signer }
})
