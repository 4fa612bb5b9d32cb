import {
  recordPayments,
  releaseCollectionRights,
  setComplementaryRequirement,
} from './account-operations.js'
import { returnGuarantee, setGuarantees } from './guarantee-operations.js'
import {
  answerWidening,
  requestWidening,
  setPriceLimits,
  widenPriceLimit,
} from './price-limit-operations.js'
import { setWarning } from './warnings.js'

export const RISK_OPERATIONS = {
  setWarning,
  setPriceLimits,
  widenPriceLimit,
  requestWidening,
  answerWidening,
  setGuarantees,
  returnGuarantee,
  setComplementaryRequirement,
  recordPayments,
  releaseCollectionRights,
}
