import type { CancelCommand, OrderCommand } from '../../core/commands.js'
import type { RejectedEvent } from '../../core/events.js'
import type { Refusal } from '../../core/refusals.js'
import type { Sequencer } from '../../core/sequencer.js'
import type { FixMessage } from '../../proto/fix/message.js'
import * as Tag from '../../proto/fix/tags.js'
import type { Login } from './login.js'
import type { MarketData } from './market-data/market-data.js'
import { reportType, writeRefusal } from './reports.js'
import { type BodyWriter, encodeBody } from './stored.js'

/** A client that has logged on, as the handlers of application messages see it. */
export class Trader {
  readonly login: string

  constructor(
    readonly sequencer: Sequencer,
    private readonly state: Login,
    private readonly agents: readonly string[],
    readonly marketData: MarketData,
  ) {
    this.login = state.name
  }

  /** Whom the message is for. A login with several agents may name one in OnBehalfOfCompID. */
  agentFor(message: FixMessage): string | undefined {
    const { agents } = this
    if (agents.length === 1 || !message.has(Tag.OnBehalfOfCompID)) return agents[0]
    return agents.find((agent) => message.is(Tag.OnBehalfOfCompID, agent))
  }

  /** Sends an application message that comes from no event, and keeps it for a resend. */
  reply(type: string, writeBody: BodyWriter): void {
    this.state.deliverBody(encodeBody(type, writeBody))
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
    this.reply(reportType(event), (writer) => {
      writeRefusal(writer, event, `${this.login}-R${this.state.messageCount + 1}`)
      writer.timestamp(Tag.TransactTime, this.sequencer.now())
    })
  }
}
