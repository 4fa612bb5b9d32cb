import { type ChildProcess, spawn } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { BenchError } from '../bench-error.js'

const KEPT_CHARACTERS = 64_000
const SHOWN_CHARACTERS = 4000
const PATIENCE_MS = 60_000
const STOP_PATIENCE_MS = 10_000
const POLL_MS = 20

/** A program that can be stopped and started again. It never outlives an exit of this process. */
export class Service {
  /** The end of what it has printed since it last started, on either stream. */
  output = ''
  private child: ChildProcess | undefined
  private closed: Promise<unknown> = Promise.resolve()
  private readonly abandon = (): void => this.signal('SIGKILL')

  constructor(
    readonly name: string,
    private readonly command: readonly string[],
  ) {}

  get isRunning(): boolean {
    return this.child !== undefined
  }

  get pid(): number | undefined {
    return this.child?.pid
  }

  /** Does nothing if it is running. */
  start(): void {
    if (this.isRunning) return
    const [program, ...args] = this.command
    const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe'] })
    const keep = (text: Buffer | string): void => {
      this.output = `${this.output}${text}`.slice(-KEPT_CHARACTERS)
    }
    this.child = child
    this.output = ''
    child.stdout.on('data', keep)
    child.stderr.on('data', keep)
    child.on('error', (error) => keep(error.message))
    process.setMaxListeners(process.getMaxListeners() + 1).on('exit', this.abandon)
    this.closed = new Promise((resolve) => child.on('close', resolve)).then(() => {
      process.off('exit', this.abandon).setMaxListeners(process.getMaxListeners() - 1)
      this.child = undefined
    })
  }

  signal(signal: NodeJS.Signals): void {
    this.child?.kill(signal)
  }

  /** Resolves once it has ended. One that ignores the signal is killed. */
  async stop(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    this.signal(signal)
    const timer = setTimeout(this.abandon, STOP_PATIENCE_MS)
    await this.closed
    clearTimeout(timer)
  }

  /** Waits until it prints this. @throws BenchError, with its last output, if it ends first. */
  async says(pattern: RegExp): Promise<RegExpExecArray> {
    for (const start = Date.now(); ; await sleep(POLL_MS)) {
      const match = pattern.exec(this.output)
      if (match !== null) return match
      if (this.isRunning && Date.now() - start < PATIENCE_MS) continue
      const what = this.isRunning ? 'is stuck' : 'has ended'
      throw new BenchError(`${this.name} ${what}:\n${this.output.slice(-SHOWN_CHARACTERS)}`)
    }
  }
}
