import { madeUpEic } from '../../core/members/eic.js'
import { madeUpParticulars } from '../../core/members/particulars.js'

/** A valid row for `admitMembers` or `POST /v1/members`. Each serial gives its own codes. */
export function memberRow(agent, serial, fields = {}) {
  const codes = { eic: madeUpEic(serial), ...madeUpParticulars(`${agent}, S.L.`, serial) }
  return { agent, segments: ['spot', 'futures'], ...codes, ...fields }
}
