import { type Refusal, refuse } from '../../core/refusals.js'
import type * as Wire from '../../proto/wire/generated/messages.js'
import type { Access } from '../access.js'
import { FOLLOWER_REFUSAL } from '../following.js'
import { readCommand } from './commands.js'
import { EventCursor } from './event-cursor.js'
import type { WsOptions } from './options.js'
import type { Output } from './output.js'
import { type Answer, answerQuery } from './queries.js'
import { Subscriptions } from './subscriptions.js'

const PUBLIC_ONLY = refuse('not_authorised', 'Without an agent you may only ask for products.')
/** The same whether or not the agent exists. */
const NOT_YOURS = refuse('not_authorised', 'This login does not act for that agent.')
const READ_ONLY = refuse('not_authorised', 'This connection is read-only.')
const UNKNOWN = refuse('not_allowed', 'The request is empty, or of a kind that the venue lacks.')
const REPLAYING = refuse('throttled', 'Too many answers are waiting behind the replay.')

/** What a client can do once it has logged on. A public session has no login and no agents. */
export class Session {
  readonly cursors: readonly EventCursor[]
  /** Keeps this login's orders apart from those that it enters over FIX. */
  private readonly origin: string
  private readonly subscriptions: Subscriptions
  private cancelsOnDisconnect = false

  constructor(
    private readonly options: WsOptions,
    private readonly output: Output,
    readonly access: Access,
    resume: readonly Wire.StreamPosition[],
  ) {
    this.origin = `ws:${access.login}`
    this.subscriptions = new Subscriptions(options.feed, options.sequencer.market, output)
    this.cursors = access.agents.map((agent) => {
      const { events } = options.agentStreams.of(agent)
      const held = resume.find((position) => position.agent === agent)?.sequence
      return new EventCursor(agent, events, output, held ?? events.position)
    })
  }

  cancelOnDisconnect(): void {
    this.cancelsOnDisconnect = true
    this.options.sequencer.submit({ type: 'guard', login: this.origin, agents: this.access.agents })
  }

  /** Answers the request. Gives the number of items that a query took. */
  handle(request: Wire.Request): number {
    if (request.products) return this.reply(request, this.subscriptions.products(request.products))
    const seesBooks = this.cursors.length > 0 || this.access.role === 'operator'
    if (!seesBooks) return this.refuse(request, PUBLIC_ONLY)
    const { subscribe, unsubscribe } = request
    if (subscribe) return this.reply(request, this.subscriptions.subscribe(subscribe))
    if (unsubscribe) return this.reply(request, this.subscriptions.unsubscribe(unsubscribe))
    const cursor = this.cursorOf(request.agent)
    if (cursor === undefined) return this.refuse(request, NOT_YOURS)
    const command = readCommand(request, cursor.agent, this.origin)
    if (command === undefined) return this.read(request, cursor.agent)
    if (this.options.following) return this.refuse(request, FOLLOWER_REFUSAL)
    if (this.access.readOnly) return this.refuse(request, READ_ONLY)
    if ('reason' in command) return this.refuse(request, command)
    if (cursor.isFull) return this.refuse(request, REPLAYING)
    cursor.submit(this.options.sequencer, command, request.ref)
    return 0
  }

  close(): void {
    this.subscriptions.close()
    if (this.cancelsOnDisconnect)
      this.options.sequencer.submit({ type: 'disconnect', login: this.origin })
  }

  private cursorOf(agent: string): EventCursor | undefined {
    return agent === '' ? this.cursors[0] : this.cursors.find((each) => each.agent === agent)
  }

  private read(request: Wire.Request, agent: string): number {
    const answer = answerQuery(request, agent, this.options)
    return answer === undefined ? this.refuse(request, UNKNOWN) : this.reply(request, answer)
  }

  private reply({ ref }: Wire.Request, { message, items }: Answer): number {
    this.output.send({ ref, ...message })
    return items
  }

  private refuse(request: Wire.Request, refused: Refusal): number {
    return this.reply(request, { message: { refused }, items: 0 })
  }
}
