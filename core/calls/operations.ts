import {
  changeAuction,
  extendAuction,
  setAuctionSettings,
  setVolatilityTrigger,
  validateAuction,
} from './controls.js'
import { callAuction } from './event-auctions.js'
import { annulAuction, repeatAuction } from './remedies.js'

export const CALL_OPERATIONS = {
  callAuction,
  changeAuction,
  extendAuction,
  validateAuction,
  repeatAuction,
  annulAuction,
  setAuctionSettings,
  setVolatilityTrigger,
}
