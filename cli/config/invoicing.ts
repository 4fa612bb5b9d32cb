import { z } from 'zod'
import { NO_PARTICULARS } from '../../core/members/particulars.js'
import { particulars } from '../../gateway/api/member-values.js'
import { refuse, section, text } from './values.js'

const path = text('the path of a PEM file', /./).optional()

export const invoicing = section({
  certificate: path,
  key: path,
  company: z.unknown().optional(),
}).transform(({ certificate, key, company }, context) => {
  if ((certificate === undefined) !== (key === undefined)) {
    refuse(context, [], 'give both certificate and key, or neither')
  }
  const checked = company === undefined ? undefined : section(particulars.shape).safeParse(company)
  for (const { path, message } of checked?.error?.issues ?? []) {
    refuse(context, ['company', ...path], message)
  }
  const signer = certificate !== undefined && key !== undefined ? { certificate, key } : undefined
  return { company: checked?.data ?? NO_PARTICULARS, signer }
})
