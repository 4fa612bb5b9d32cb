import { answerClaim } from './claim-answers.js'
import { submitClaim } from './claims.js'
import {
  answerCancellation,
  cancelTradeAsOperator,
  decideCancellation,
  requestCancellation,
} from './requests.js'

export const CORRECTION_OPERATIONS = {
  cancelTradeAsOperator,
  requestCancellation,
  answerCancellation,
  decideCancellation,
  submitClaim,
  answerClaim,
}
