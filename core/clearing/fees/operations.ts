import { addFeeCharge, recordRegistrationFee, shareBankCommission } from './charges.js'
import { collectFees, recordFeePayment, rectifyFees } from './payments.js'
import { setTariff } from './tariff.js'

export const FEE_OPERATIONS = {
  setTariff,
  recordRegistrationFee,
  addFeeCharge,
  shareBankCommission,
  recordFeePayment,
  collectFees,
  rectifyFees,
}
