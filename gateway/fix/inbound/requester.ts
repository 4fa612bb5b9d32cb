import type { CancelCommand, OrderCommand } from '../../../core/commands.js'
import type { RejectedEvent } from '../../../core/events.js'
import { type Actor, Denial } from '../../../core/operations/operation.js'
import type { InputOf, OperationName, OutputOf } from '../../../core/operations/registry.js'
import type { Refusal } from '../../../core/refusals.js'
import type { AgentRequest } from '../../../core/requests/commands.js'
import { type AnsweredEvent, refused } from '../../../core/requests/events.js'
import type { Sequencer } from '../../../core/sequencer.js'
import { type AgentHistory, AgentStreams } from '../../../persistence/streams/agents.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { type BodyWriter, encodeBody } from '../logins/body.js'
import type { Login } from '../logins/login.js'
import type { MarketData } from '../market-data/market-data.js'
import type { FixOptions } from '../options.js'
import { writeAnswer } from '../outbound/answers.js'
import { writeRejection } from '../outbound/rejections.js'
import { reportType } from '../outbound/reports.js'
import type { Answer } from '../session/recovery.js'

/** A client that has logged on, as the handlers of application messages see it. */
export class Requester {
  readonly login: string
  readonly sequencer: Sequencer

  constructor(
    private readonly options: FixOptions,
    private readonly state: Login,
    readonly marketData: MarketData,
  ) {
    this.login = state.name
    this.sequencer = options.sequencer
  }

  get readOnly(): boolean {
    return this.state.grant.readOnly
  }

  get isBroker(): boolean {
    return this.state.grant.clients !== undefined
  }

  /** Journals and performs an operation, for that one agent or else as a broker. */
  perform<Name extends OperationName>(
    name: Name,
    input: InputOf<Name>,
    agent: string,
  ): OutputOf<Name> | Denial {
    const { login } = this
    const { clients } = this.state.grant
    const by: Actor = { login, role: clients ? 'broker' : 'agent', agents: clients ?? [agent] }
    const { denial, output } = this.options.operations.submit(name, input, by)
    return denial ? new Denial(denial) : (output as OutputOf<Name>)
  }

  /** Whom the message is for. It is the login's first agent, unless OnBehalfOfCompID names one. */
  agentFor(message: FixMessage): string | undefined {
    const { agents } = this.state.grant
    if (!message.has(Tag.OnBehalfOfCompID)) return agents[0]
    return agents.find((agent) => message.is(Tag.OnBehalfOfCompID, agent))
  }

  /**
   * Sends an application message that comes from no event, and keeps it for a resend. `agent` is
   * whom it tells of, so that it is not resent once the login has lost that agent; or else empty.
   */
  reply(type: string, writeBody: BodyWriter, agent: string): void {
    this.state.deliverBody(encodeBody(type, writeBody, agent))
  }

  /** Sends any number of messages, as fast as the client reads. Its later messages wait. */
  answer(messages: Answer): void {
    this.state.session?.recovery.startAnswer(messages)
  }

  /** An id for the next reply, which no other reply to this login has. */
  newId(): string {
    return this.state.nextMessageId
  }

  history(agent: string): AgentHistory {
    return new AgentStreams(this.options.streams).of(agent)
  }

  /** Refuses a request that never reaches the market. `scope` is its MassCancelRequestType. */
  refuseRequest(request: AgentRequest, refusal: Refusal, scope: string): void {
    const { agent } = request
    const event: AnsweredEvent = {
      type: 'answered',
      agent,
      sequence: 0,
      request,
      ...refused(refusal),
    }
    const write: BodyWriter = (writer) => writeAnswer(writer, event, this.sequencer.now(), scope)
    this.reply(reportType(event), write, agent)
  }

  /** Refuses a command that never reaches the market, in the form that the market's refusals take. */
  refuseCommand(command: OrderCommand | CancelCommand, refusal: Refusal): void {
    const { agent } = command
    const named = command.type === 'cancel' ? command.id : command.replaces
    const standing = named === '' ? undefined : this.sequencer.market.orderStanding(agent, named)
    const event: RejectedEvent = {
      type: 'rejected',
      agent,
      sequence: 0,
      command,
      standing,
      ...refusal,
    }
    const write: BodyWriter = (writer) => {
      writeRejection(writer, event, this.newId())
      writer.timestamp(Tag.TransactTime, this.sequencer.now())
    }
    this.reply(reportType(event), write, agent)
  }
}
