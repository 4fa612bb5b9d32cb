import { type ChildProcess, fork } from 'node:child_process'
import { BenchError } from './bench-error.js'

type Methods = Record<string, (input: never) => unknown>
type Reply = { readonly output: unknown } | { readonly failure: string }

/** A process of its own, with its own heap and JIT, that runs a module's methods one at a time. */
export class Child<Offered extends Methods> {
  private readonly process: ChildProcess
  private readonly closed: Promise<unknown>
  private readonly kill = (): boolean => this.process.kill('SIGKILL')
  private settle: (reply: Reply) => void = () => {}

  constructor(module: URL) {
    this.process = fork(module, { execArgv: ['--expose-gc'], serialization: 'advanced' })
    this.process.on('message', (reply) => this.settle(reply as Reply))
    this.process.on('error', ({ message }) => this.settle({ failure: message }))
    this.process.on('exit', () => this.settle({ failure: 'A measuring process ended early.' }))
    this.closed = new Promise((resolve) => this.process.on('close', resolve))
    process.on('exit', this.kill)
  }

  call<Name extends keyof Offered & string>(
    name: Name,
    input: Parameters<Offered[Name]>[0],
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    return new Promise((resolve, reject) => {
      this.settle = (reply) => {
        if ('failure' in reply) reject(new BenchError(reply.failure))
        else resolve(reply.output as Awaited<ReturnType<Offered[Name]>>)
      }
      this.process.send({ name, input })
    })
  }

  async close(): Promise<void> {
    process.off('exit', this.kill)
    this.kill()
    await this.closed
  }
}

/** Runs `count` processes of a module for as long as `use` takes. */
export async function withChildren<Offered extends Methods, Result>(
  module: URL,
  count: number,
  use: (children: Child<Offered>[]) => Promise<Result>,
): Promise<Result> {
  const children = Array.from({ length: count }, () => new Child<Offered>(module))
  try {
    return await use(children)
  } finally {
    await Promise.all(children.map((child) => child.close()))
  }
}

/** The child's side. */
export function offer(methods: Methods): void {
  process.on('disconnect', () => process.exit())
  process.on('message', async ({ name, input }: { name: string; input: never }) => {
    try {
      process.send?.({ output: await methods[name](input) })
    } catch (error) {
      if (!(error instanceof BenchError)) throw error
      process.send?.({ failure: error.message })
    }
  })
}

export function collectGarbage(): void {
  globalThis.gc?.()
}
