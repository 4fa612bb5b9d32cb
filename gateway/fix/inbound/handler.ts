import type { CancelCommand, OrderCommand, Origin } from '../../../core/commands.js'
import type { Refusal } from '../../../core/refusals.js'
import type { AgentRequest } from '../../../core/requests/commands.js'
import type { FixMessage } from '../../../proto/fix/message.js'
import * as Tag from '../../../proto/fix/tags.js'
import { notOffered } from '../refusals.js'
import type { Requester } from './requester.js'

/** What the venue does with one type of application message, which is valid and in sequence. */
export interface Handler {
  /** Whether it submits a command, which a drop copy may not. */
  readonly changesMarket: boolean
  /** Whether a broker, which acts for no agent, may send it. */
  readonly forBrokers?: boolean
  handle(message: FixMessage, requester: Requester, agent: string): void
  /** Says that the message was not acted on. The default is a BusinessMessageReject. */
  refuse?(message: FixMessage, requester: Requester, agent: string, refusal: Refusal): void
}

type CommandReader = (
  message: FixMessage,
  agent: string,
  login: string,
) => OrderCommand | CancelCommand

/** For a message about one order. */
export function submitting(read: CommandReader): Handler {
  return {
    changesMarket: true,
    handle: (message, requester, agent) =>
      requester.sequencer.submit(read(message, agent, requester.login)),
    refuse: (message, requester, agent, refusal) =>
      requester.refuseCommand(read(message, agent, requester.login), refusal),
  }
}

export interface ReadRequest {
  readonly request: AgentRequest
  /** Names something that the message asks for and the command cannot say, or is empty. */
  readonly unsupported: string
}

/** For a message about many orders. */
export function requesting(read: (message: FixMessage, origin: Origin) => ReadRequest): Handler {
  const decline = (
    message: FixMessage,
    requester: Requester,
    agent: string,
    refusal: Refusal,
  ): void => {
    const { request } = read(message, { agent, login: requester.login })
    requester.refuseRequest(request, refusal, message.char(Tag.MassCancelRequestType))
  }
  return {
    changesMarket: true,
    handle(message, requester, agent) {
      const { request, unsupported } = read(message, { agent, login: requester.login })
      if (unsupported === '') requester.sequencer.submit(request)
      else decline(message, requester, agent, notOffered(unsupported))
    },
    refuse: decline,
  }
}

/** For a message that only asks. What has fallen due happens first, so the answer is current. */
export function answering(answer: Handler['handle']): Handler {
  return {
    changesMarket: false,
    handle(message, requester, agent) {
      requester.sequencer.tick()
      answer(message, requester, agent)
    },
  }
}
