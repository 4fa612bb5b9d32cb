import { approveBlockAuction, requestBlockAuction } from './block.js'
import { cancelRequestedAuction } from './ending.js'
import { approveAuction, requestAuction } from './on-request.js'
import { setVolumeAuctions } from './volume.js'

export const REQUESTED_AUCTION_OPERATIONS = {
  requestAuction,
  approveAuction,
  requestBlockAuction,
  approveBlockAuction,
  cancelRequestedAuction,
  setVolumeAuctions,
}
