import type { Instant } from '../../../core/units.js'
import { ARCHIVE_UNAVAILABLE } from '../../../persistence/archive/fault.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { validate } from '../../../proto/fix/validate.js'
import { violation, type Violation } from '../../../proto/fix/violations.js'
import { Throttle } from '../../throttle.js'
import { MsgType } from '../codes.js'
import { dispatch } from '../inbound/dispatch.js'
import { Requester } from '../inbound/requester.js'
import type { Login } from '../logins/login.js'
import { MarketData } from '../market-data/market-data.js'
import type { FixOptions } from '../options.js'
import { ALREADY_HANDLED, EarlyMessages } from './early-messages.js'
import { checkHeader, violationText, logonFault, whyUnusable } from './header-checks.js'
import { Heartbeats } from './heartbeats.js'
import type { Link } from './link.js'
import { Recovery } from './recovery.js'
import { Sender } from './sender.js'

/** Who has logged on. */
interface LoggedOn {
  /** Its SenderCompID. */
  readonly id: string
  readonly login: Login
}

/** The FIX session protocol on one connection, from an authenticated Logon onwards. */
export class Session {
  readonly login: Login
  readonly sender: Sender
  readonly recovery: Recovery
  readonly marketData: MarketData
  private readonly clientId: string
  private readonly requester: Requester
  private readonly heartbeats: Heartbeats
  private readonly throttle: Throttle
  private early = new EarlyMessages()
  /** A ResendRequest of ours is outstanding until this number has been received. */
  private awaitedUpTo = 0
  private lastProgress = 0
  private cancelsOnDisconnect = false

  constructor(
    private readonly options: FixOptions,
    private readonly link: Link,
    { id, login }: LoggedOn,
  ) {
    const { sequencer, limits } = options
    this.clientId = id
    this.login = login
    this.sender = new Sender(options, link, login, id)
    this.marketData = new MarketData(options, link, this.sender)
    this.recovery = new Recovery(
      sequencer,
      link,
      login,
      this.sender,
      this.marketData,
      limits.maxUnsentBytes,
      (err) => {
        options.log.error({ login: login.name, err }, 'A FIX client needs archived history')
        this.logOut(ARCHIVE_UNAVAILABLE)
      },
    )
    this.requester = new Requester(options, login, this.marketData)
    this.heartbeats = new Heartbeats(this.sender)
    this.throttle = new Throttle(limits.messagesPerSecond)
  }

  /** Answers a Logon that has no fault, and starts on the reports that waited for it. */
  logOn(logon: FixMessage, now: Instant): void {
    const { login } = this
    const number = logon.count(Tag.MsgSeqNum)
    const reset = logon.flag(Tag.ResetSeqNumFlag)
    if (!reset && number < login.expected) return this.logOutTooLow(number)
    if (logon.flag(Tag.CancelOnDisconnect)) {
      if (login.grant.readOnly) return this.logOut('not_authorised: A drop copy cancels nothing')
      this.cancelsOnDisconnect = true
    }
    login.logOn(reset)
    this.early = new EarlyMessages()
    this.awaitedUpTo = 0

    const interval = logon.count(Tag.HeartBtInt)
    this.heartbeats.setInterval(interval)
    this.heartbeats.heard(now)
    const writer = this.sender.admin(MsgType.Logon)
    writer.integer(Tag.EncryptMethod, 0).integer(Tag.HeartBtInt, interval)
    writer.text(Tag.ResetSeqNumFlag, reset ? 'Y' : '').end()
    this.countHandled(number)
    this.recovery.catchUp()
    if (!this.cancelsOnDisconnect) return
    this.options.sequencer.submit({ type: 'guard', login: login.name, agents: login.grant.agents })
  }

  /** Takes a message from the wire. */
  receive(message: FixMessage, now: Instant): void {
    this.heartbeats.heard(now)
    this.throttle.countMessage(now)
    if (this.throttle.flooded) return this.logOut('throttled: Far too many messages')
    const fault = whyUnusable(message)
    if (fault !== '') return this.logOut(fault)
    const fatal = checkHeader(message, this.clientId, this.options.compId, now)
    if (fatal !== undefined) {
      this.refuse(message, fatal)
      return this.logOut(violationText(fatal))
    }
    const number = message.count(Tag.MsgSeqNum)
    if (actsOnArrival(message) && validate(message) === undefined) this.act(message, number, now)
    else if (number === this.login.expected) this.process(message)
    else if (number > this.login.expected) this.keepEarly(number, message.copy())
    else this.receiveOld(message, number)
  }

  /** Processes a message that came early, if its turn has come. It is parsed into `message`. */
  processEarly(message: FixMessage): boolean {
    const bytes = this.early.isEmpty ? undefined : this.early.take(this.login.expected)
    if (bytes === undefined) return false
    if (bytes !== ALREADY_HANDLED && message.parse(bytes)) this.process(message)
    else this.login.expected++
    return true
  }

  /** Lets real time pass. */
  tick(now: Instant): void {
    const { recovery, heartbeats } = this
    if (recovery.progress !== this.lastProgress && recovery.blocksInput) heartbeats.heard(now)
    this.lastProgress = recovery.progress
    if (heartbeats.isDead(now)) return this.logOut('Nothing was heard in answer to a TestRequest')
    if (!recovery.blocksInput) heartbeats.beat(now)
    recovery.wake()
  }

  /** Sends a Logout and closes, without waiting for the client's. */
  logOut(text: string): void {
    this.sender.admin(MsgType.Logout).text(Tag.Text, text).end()
    this.link.close(text || 'The client logged out')
  }

  /** The connection has ended. `delivered` says whether its output can be expected to arrive. */
  end(delivered: boolean): void {
    const { login } = this
    this.recovery.stop()
    this.marketData.close()
    login.detach(delivered)
    if (!this.cancelsOnDisconnect) return
    this.options.sequencer.submit({ type: 'disconnect', login: login.name })
  }

  private act(message: FixMessage, number: number, now: Instant): void {
    switch (message.type) {
      case MsgType.Logon:
        return this.logOnAgain(message, now)
      case MsgType.Logout:
        if (number === this.login.expected) this.login.expected++
        return this.logOut('')
      case MsgType.SequenceReset:
        return this.moveExpected(message)
      case MsgType.ResendRequest:
        this.startResend(message)
        if (number >= this.login.expected) this.countHandled(number)
    }
  }

  /** Handles the message whose turn it is. */
  private process(message: FixMessage): void {
    const fault = validate(message) ?? checkDuplicate(message)
    if (fault !== undefined) return this.refuse(message, fault)
    this.login.expected++
    switch (message.type) {
      case MsgType.Heartbeat:
        return
      case MsgType.TestRequest:
        return this.answerTest(message)
      case MsgType.SequenceReset:
        return this.moveExpected(message)
      case MsgType.Reject:
        return this.logReject(message)
      default:
        return dispatch(message, this.requester, this.throttle.refusal)
    }
  }

  private receiveOld(message: FixMessage, number: number): void {
    if (!message.flag(Tag.PossDupFlag)) return this.logOutTooLow(number)
    const fault = checkDuplicate(message)
    if (fault !== undefined) this.refuse(message, fault)
  }

  private refuse(message: FixMessage, fault: Violation): void {
    if (message.count(Tag.MsgSeqNum) === this.login.expected) this.login.expected++
    this.sender.reject(message, fault)
  }

  private countHandled(number: number): void {
    if (number === this.login.expected) this.login.expected++
    else this.keepEarly(number, ALREADY_HANDLED)
  }

  private keepEarly(number: number, bytes: Buffer): void {
    const { expected } = this.login
    this.early.keep(number, bytes)
    if (expected <= this.awaitedUpTo) return
    this.awaitedUpTo = number - 1
    this.recovery.afterResend(() => {
      const writer = this.sender.admin(MsgType.ResendRequest)
      writer.integer(Tag.BeginSeqNo, expected).integer(Tag.EndSeqNo, 0).end()
    })
  }

  private moveExpected(message: FixMessage): void {
    const next = message.count(Tag.NewSeqNo)
    const { login } = this
    if (next < login.expected) {
      return this.sender.reject(message, violation('wrongValue', Tag.NewSeqNo))
    }
    this.early.discard(login.expected, next)
    login.expected = next
  }

  private startResend(request: FixMessage): void {
    const first = Math.max(1, request.count(Tag.BeginSeqNo))
    const last = request.count(Tag.EndSeqNo) || Infinity
    if (last < first) return this.sender.reject(request, violation('wrongValue', Tag.EndSeqNo))
    const { lastNumber } = this.login
    if (first <= lastNumber) this.recovery.startResend(first, Math.min(last, lastNumber))
  }

  private logOnAgain(logon: FixMessage, now: Instant): void {
    const fault = logon.flag(Tag.ResetSeqNumFlag)
      ? logonFault(logon, this.options.compId, now)
      : 'Already logged on'
    if (fault === '') this.logOn(logon, now)
    else this.logOut(fault)
  }

  private answerTest(request: FixMessage): void {
    this.sender.admin(MsgType.Heartbeat).text(Tag.TestReqID, request.text(Tag.TestReqID)).end()
  }

  private logReject(reject: FixMessage): void {
    const details = { sequence: reject.count(Tag.RefSeqNum), tag: reject.count(Tag.RefTagID) }
    this.link.log.debug(details, 'The client rejected a message')
  }

  private logOutTooLow(number: number): void {
    this.logOut(`MsgSeqNum too low, expecting ${this.login.expected} but received ${number}`)
  }
}

/** These cannot wait for a gap to be filled: the two sides could end up waiting for each other. */
function actsOnArrival(message: FixMessage): boolean {
  switch (message.type) {
    case MsgType.Logon:
    case MsgType.Logout:
    case MsgType.ResendRequest:
      return true
    case MsgType.SequenceReset:
      return !message.flag(Tag.GapFillFlag)
    default:
      return false
  }
}

function checkDuplicate(message: FixMessage): Violation | undefined {
  const undated = message.flag(Tag.PossDupFlag) && !message.has(Tag.OrigSendingTime)
  return undated && message.type !== MsgType.SequenceReset
    ? violation('missingTag', Tag.OrigSendingTime)
    : undefined
}
