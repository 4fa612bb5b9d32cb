import { cancelOtcTrade, decideOtcCancellation, refuseOtcTrade } from './cancellation.js'
import { confirmOtcTrade, registerOtcTrades } from './registration.js'

export const OTC_OPERATIONS = {
  registerOtcTrades,
  confirmOtcTrade,
  refuseOtcTrade,
  cancelOtcTrade,
  decideOtcCancellation,
}
