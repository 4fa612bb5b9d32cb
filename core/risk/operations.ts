import { releaseCollectionRights, setComplementaryRequirement } from './account-operations.js'
import { rateGuarantee } from './guarantee-lapses.js'
import { decideGuarantee, requestGuarantee } from './guarantee-requests.js'
import { returnGuarantee, setGuarantees } from './guarantee-operations.js'
import {
  decideWidening,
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
  decideWidening,
  setGuarantees,
  returnGuarantee,
  requestGuarantee,
  decideGuarantee,
  rateGuarantee,
  setComplementaryRequirement,
  releaseCollectionRights,
}
