import t from 'tap'
import { VALIDITIES } from '../../core/commands.js'
import { OPERATIONS } from '../../core/operations/registry.js'
import * as codes from '../../persistence/format/codes.js'
import { ORDER_TYPES } from '../../core/order-types.js'
import { packKind, unpackKind } from '../../persistence/format/order-kind.js'
import { TAG } from '../../persistence/snapshot/tags.js'

// Users' directories hold what these lists say. Add to their ends, and change nothing else.

const words = (text) => text.trim().split(/\s+/)
const numbered = (text, first = 0) =>
  Object.fromEntries(words(text).map((word, index) => [word, first + index]))

const REMOVALS = `
  cancelled unfilled expired throttled unknown_product closed unknown_order duplicate_id
  not_allowed not_authorised bad_quantity bad_price price_limit operating_limit self_match
  group_match needs_confirmation disconnected kill_switch protection`

const TAGS = `
  undefined null false true int double bigint text knownText knownObject array map set typedArray
  record instance`

const OPERATION_NAMES = `
  acknowledgeFeed addFeeCharge admitMembers annulAuction answerCancellation answerClaim
  approveAuction approveBlockAuction authoriseAreas authoriseClearing callAuction
  cancelOtcTrade cancelRequestedAuction cancelTradeAsOperator changeAuction changeMember
  changeTimetable collectFees confirmOtcTrade correctAccount decideCancellation decideChange
  decideGuarantee decideOtcCancellation decideWidening disclosePeople disqualify endMakerAgreement
  extendAuction forgetPerson interruptTrading joinSegment leaveSegment liftDisqualification
  moveClock rateGuarantee recordFeePayment recordPayments recordRegistrationFee rectifyFees
  rectifyInvoice refuseOtcTrade registerOtcTrades releaseCollectionRights relieveMaker
  repeatAuction requestAuction requestBlockAuction requestCancellation requestChange
  requestGuarantee requestWidening resumeTrading returnGuarantee sendMessage setAuctionSettings
  setBroker setCalendarDay setCcpTrading setComplementaryRequirement setFamily setGuarantees
  setInterestRates setLastPrice setLogin setMakerAgreement setMandate setPriceLimits setTariff
  setVolatilityTrigger setVolumeAuctions setWarning shareBankCommission submitClaim
  transferRetainedRights validateAuction widenPriceLimit`

t.test('every stored number keeps its meaning', async (t) => {
  t.equal(codes.JSON_FORM, 0)
  t.strictSame(codes.COMMAND_FORMS, numbered('order cancel', 1))
  t.strictSame(codes.EVENT_FORMS, numbered('trade accepted replaced filled restated removed', 1))
  t.strictSame(codes.ORDER_TYPE_CODES, numbered('simple market fak fok iceberg aon take'))
  t.strictSame(codes.VALIDITY_CODES, numbered('session auction extended'))
  t.strictSame(codes.TRADE_PHASE_CODES, numbered('auction continuous otc'))
  t.strictSame(codes.AREA_CODES, numbered('PVB TVB AVB'))
  t.strictSame(codes.REMOVAL_CODES, numbered(REMOVALS))
  t.strictSame(TAG, numbered(TAGS))
})

t.test('every operation that a journal may name is still there', async (t) => {
  t.same(
    words(OPERATION_NAMES).filter((name) => !(name in OPERATIONS)),
    [],
  )
})

t.test('every side, type and validity fits the byte that they share', async (t) => {
  const kinds = ORDER_TYPES.flatMap((orderType) =>
    VALIDITIES.flatMap((validity) =>
      ['buy', 'sell'].map((side) => ({ side, orderType, validity })),
    ),
  )
  const bytes = Uint8Array.from(kinds, (kind) => packKind(kind.side, kind.orderType, kind.validity))
  t.strictSame(Array.from(bytes, unpackKind), kinds)
  t.equal(packKind('sell', 'aon', 'extended'), 0b0101_010_1)
  t.throws(() => unpackKind(0xf0), /order type 15, which this version of Cierzo does not know/)
})
