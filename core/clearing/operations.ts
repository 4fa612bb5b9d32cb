import { correctAccount, rectifyInvoice } from './adjustments.js'
import { setInterestRates } from './interest.js'
import { recordPayments } from './payments.js'
import { transferRetainedRights } from './retentions.js'

export const CLEARING_OPERATIONS = {
  recordPayments,
  setInterestRates,
  rectifyInvoice,
  correctAccount,
  transferRetainedRights,
}
