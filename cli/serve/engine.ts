import { randomInt } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import type { Logger } from 'pino'
import { seedIdHash } from '../../core/order-ids/packed-id.js'
import { Sequencer } from '../../core/sequencer.js'
import { beginReview } from '../../core/sessions/takeover-review.js'
import { type Day, type Instant, SECOND } from '../../core/units.js'
import { Meter } from '../../gateway/metrics/meter.js'
import { History } from '../../persistence/history/history.js'
import type { Journal } from '../../persistence/journal.js'
import type { People } from '../../persistence/people.js'
import { Snapshotter } from '../../persistence/snapshot/snapshotter.js'
import { ReplicationError } from '../../persistence/replication/log.js'
import { type BeforeRecovery, type DataDirectory, openDataDirectory } from '../data-directory.js'
import { VenueClock } from './clock.js'
import type { VenuePlan } from './plan.js'

const TIMER_POLL_MS = 20

export async function openData(
  { directory, durability, settings, signer }: VenuePlan,
  beforeRecovery?: BeforeRecovery,
): Promise<DataDirectory> {
  seedIdHash(randomInt(2 ** 32))
  const mode = { durability, sandbox: settings.sandbox, signer, beforeRecovery }
  if (directory !== undefined) return openDataDirectory(directory, mode)
  const scratch = mkdtempSync(join(tmpdir(), 'cierzo-'))
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }))
  return openDataDirectory(scratch, mode)
}

/** Compares as the journal does, which holds settings as JSON. */
function isSameData(first: unknown, second: unknown): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(first)), JSON.parse(JSON.stringify(second)))
}

/** The market with its journal, clock and timers: a venue without its gateways. */
export class Engine {
  readonly clock: VenueClock
  readonly journal: Journal
  readonly people: People
  readonly sequencer: Sequencer
  readonly history: History
  readonly meter = new Meter()
  private readonly snapshotter: Snapshotter
  private erasedOn: Day | undefined
  private timer: NodeJS.Timeout | undefined

  /** `data` is the directory that a standby already has open. */
  static async open(plan: VenuePlan, log: Logger, data?: DataDirectory): Promise<Engine> {
    return new Engine(plan, data ?? (await openData(plan)), log)
  }

  private constructor(
    private readonly plan: VenuePlan,
    private readonly data: DataDirectory,
    private readonly log: Logger,
  ) {
    const { journal, market } = data
    this.journal = journal
    this.people = data.people
    this.clock = new VenueClock(plan.speed)
    const onFailure = (error: unknown): void => {
      if (error instanceof ReplicationError) log.fatal(`${error.message} This node stops`)
      else log.fatal({ err: error }, 'A batch could not be stored. None of it was acknowledged')
      process.exit(1)
    }
    const { clock } = this
    this.sequencer = new Sequencer({
      market,
      clock,
      journal,
      defer: setImmediate,
      onFailure,
      observer: this.meter,
      draw: (range) => randomInt(range),
    })
    for (const warning of data.warnings) log.warn(warning)
    this.snapshotter = new Snapshotter(data, log)
    this.history = new History(data.directory, journal.streams, () => this.durable())
  }

  get directory(): string {
    return this.data.directory
  }

  /** Brings the market up to the present. Gateways join first, so that they miss no report. */
  start(reviewSeconds = 0): void {
    const { plan, sequencer } = this
    const isNew = this.journal.isEmpty
    if (plan.settings.sandbox) {
      this.clock.set(Math.max(plan.startAt ?? Date.now(), sequencer.market.time))
    }
    if (isNew) this.configure()
    else sequencer.submitBeforeTimers({ type: 'restart', at: sequencer.now() })
    if (reviewSeconds > 0) beginReview(sequencer, sequencer.now() + reviewSeconds * SECOND)
    // What was missed happens under the settings that were in force at the time.
    sequencer.tick()
    if (!isSameData(sequencer.market.view.configured, plan.settings)) this.configure()
    for (const agent of plan.agents) sequencer.submit(agent)
    this.timer = setInterval(() => {
      sequencer.tick()
      this.eraseExpiredPeople()
    }, TIMER_POLL_MS)
    // Only now is it certain that all of the journal is acknowledged. A scratch one never restarts.
    if (plan.directory !== undefined) sequencer.whenDurable(() => this.snapshotter.start())
  }

  /** Moves a sandbox's clock forward, and lets all that falls due on the way happen. */
  advanceTo(time: Instant): void {
    if (time > this.clock.now()) this.clock.set(time)
    // Journaled even if nothing is due, so that a restart does not take the clock back.
    this.sequencer.submit({ type: 'tick' })
  }

  /** Resolves once everything so far is stored. */
  durable(): Promise<void> {
    return new Promise((resolve) => this.sequencer.whenDurable(resolve))
  }

  async close(): Promise<void> {
    clearInterval(this.timer)
    await this.durable()
    await this.snapshotter.close()
    await this.history.close()
    await this.data.close()
  }

  /** Once a day, and only when the journal no longer needs them. A standby erases its own. */
  private eraseExpiredPeople(): void {
    const { day, agents } = this.sequencer.market.view
    if (day === this.erasedOn) return
    this.erasedOn = day
    const ids = [...agents.values()].flatMap(({ expiredPeople }) => expiredPeople)
    if (ids.length === 0) return
    this.durable()
      .then(() => this.people.erase(ids))
      .catch((error: unknown) => {
        this.log.error({ err: error }, 'Personal data was not erased. It is tried again tomorrow')
      })
  }

  private configure(): void {
    this.sequencer.submitBeforeTimers({ type: 'configure', settings: this.plan.settings })
  }
}
