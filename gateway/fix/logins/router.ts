import type { MarketEvent, PrivateEvent } from '../../../core/events.js'
import type { FeedEvent } from '../../../core/feeds/recipients.js'
import type { OtcEvent } from '../../../core/otc/model.js'
import type { MarketState } from '../../../core/state.js'
import type { Instant } from '../../../core/units.js'
import type { Streams } from '../../../persistence/streams/streams.js'
import type { Access } from '../../access.js'
import { MsgType } from '../codes.js'
import { ccpMessage } from '../outbound/ccp.js'
import { hasNoOrder, orderOf, writeRegistration } from '../outbound/trade-capture.js'
import { encodeBody } from './body.js'
import { rightsOf } from './grant.js'
import { Login } from './login.js'

export type Enrolment = Pick<Access, 'login' | 'agents' | 'readOnly' | 'role'>

/** Every login that FIX knows, connected or not, and which of them hear each event. */
export class LoginRouter {
  private readonly byName = new Map<string, Login>()
  private readonly byAgent = new Map<string, Set<Login>>()
  private readonly dropCopies = new Map<string, Set<Login>>()
  private readonly clearers = new Set<Login>()

  constructor(
    private readonly streams: Streams,
    private readonly state: Readonly<MarketState>,
  ) {
    for (const name of Login.namesIn(streams)) this.index(this.named(name))
  }

  find(name: string): Login | undefined {
    return this.byName.get(name)
  }

  named(name: string): Login {
    let login = this.byName.get(name)
    if (login === undefined) this.byName.set(name, (login = new Login(name, this.streams)))
    return login
  }

  /** Records what a login may do. A session that began with other rights is ended. */
  enrol(access: Enrolment): void {
    const login = this.named(access.login)
    const rights = rightsOf(access)
    if (login.grant.equals(rights)) return
    login.session?.logOut('not_authorised: The rights of this login have changed')
    for (const agent of login.grant.agents) {
      this.byAgent.get(agent)?.delete(login)
      this.dropCopies.get(agent)?.delete(login)
    }
    login.grant.change(rights)
    this.index(login)
  }

  route(event: MarketEvent, time: Instant): void {
    switch (event.type) {
      case 'accepted':
        return this.report(event, time, event.order.login, '')
      case 'filled':
      case 'fillCancelled':
        if (hasNoOrder(event)) return this.reportToAll(event, time)
        return this.report(event, time, orderOf(event).login, '')
      case 'otc':
        this.tellBroker(event, time)
        return this.reportToAll(event, time)
      case 'trade':
      case 'tradeCancelled':
      case 'prices':
        return this.tellClearers(event, time)
      case 'replaced':
        return this.report(event, time, event.order.login, event.previousLogin)
      case 'removed':
        return this.report(event, time, event.order.login, event.requestLogin)
      case 'rejected':
        return this.report(event, time, event.command.login, '')
      case 'restated':
        if (event.repriced) this.report(event, time, event.order.login, '')
        return
      case 'answered':
        return this.report(event, time, event.request.login, '')
      case 'tripped':
      case 'message':
        return this.reportToAll(event, time)
      default:
        // A new private event does not compile until it has a case.
        event satisfies Exclude<MarketEvent, PrivateEvent>
    }
  }

  private tellClearers(event: FeedEvent, time: Instant): void {
    const body = this.clearers.size === 0 ? undefined : ccpMessage(this.state, event, time)
    if (body !== undefined) for (const login of this.clearers) login.deliverBody(body)
  }

  private reportToAll(event: PrivateEvent, time: Instant): void {
    for (const login of this.byAgent.get(event.agent) ?? []) login.deliverEvent(event, time)
  }

  /** Once for the two parties' events, and under an id that tells nothing of their activity. */
  private tellBroker(event: OtcEvent, time: Instant): void {
    const { broker, buyer } = event.registration
    const login = event.agent === buyer ? this.byName.get(broker) : undefined
    if (login?.grant.clients === undefined) return
    const id = login.nextMessageId
    login.deliverBody(
      encodeBody(MsgType.TradeCaptureReport, (writer) =>
        writeRegistration(writer, event, time, id),
      ),
    )
  }

  /** Tells the one or two logins that the event concerns, and the agent's drop copies. */
  private report(event: PrivateEvent, time: Instant, owner: string, other: string): void {
    this.byName.get(owner)?.deliverEvent(event, time)
    if (other !== '' && other !== owner) this.byName.get(other)?.deliverEvent(event, time)
    const copies = this.dropCopies.size === 0 ? undefined : this.dropCopies.get(event.agent)
    if (copies === undefined) return
    for (const login of copies) {
      if (login.name !== owner && login.name !== other) login.deliverEvent(event, time)
    }
  }

  private index(login: Login): void {
    const { agents, readOnly, clears } = login.grant
    if (clears) this.clearers.add(login)
    else this.clearers.delete(login)
    for (const index of readOnly ? [this.byAgent, this.dropCopies] : [this.byAgent]) {
      for (const agent of agents)
        index.set(agent, (index.get(agent) ?? new Set<Login>()).add(login))
    }
  }
}
