import { parentPort, Worker } from 'node:worker_threads'

type Reply<Result> = { readonly result: Result } | { readonly error: Error }

/** Too many jobs are waiting. Nothing was done, so the caller may try again. */
export class QueueFullError extends Error {}

/** Runs jobs one at a time in another thread, which starts with the first of them. */
export class WorkerQueue<Job, Result> {
  private worker: Worker | undefined
  private readonly waiting: ((reply: Reply<Result>) => void)[] = []
  private closed = false

  /** The module at `script` calls `serveJobs`. */
  constructor(
    private readonly script: URL,
    private readonly capacity: number,
    private readonly workerData?: unknown,
  ) {}

  /** Rejects with QueueFullError past the capacity. */
  run(job: Job): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.closed || this.waiting.length >= this.capacity) {
        throw new QueueFullError('The venue is busy with other such requests. Try again shortly.')
      }
      this.worker ??= this.start()
      this.worker.postMessage({ job })
      this.waiting.push((reply) => ('error' in reply ? reject(reply.error) : resolve(reply.result)))
    })
  }

  /** Lets the waiting jobs finish, and ends the thread. */
  async close(): Promise<void> {
    this.closed = true
    const { worker } = this
    if (worker === undefined) return
    worker.postMessage(undefined)
    await new Promise((resolve) => worker.once('exit', resolve))
  }

  private start(): Worker {
    let error = new Error('A worker thread ended.')
    return new Worker(this.script, { workerData: this.workerData })
      .on('message', (reply: Reply<Result>) => this.waiting.shift()?.(reply))
      .on('error', (cause: Error) => (error = cause))
      .on('exit', () => {
        this.worker = undefined
        for (const answer of this.waiting.splice(0)) answer({ error })
      })
  }
}

/** The worker's side of a WorkerQueue. */
export function serveJobs<Job, Result>(
  work: (job: Job) => Result | Promise<Result>,
  finish?: () => Promise<void>,
): void {
  const port = parentPort
  if (port === null) throw new Error('This module runs in a worker thread.')
  let previous = Promise.resolve()
  port.on('message', (message: { job: Job } | undefined) => {
    previous = previous.then(async () => {
      if (message === undefined) {
        await finish?.()
        return port.close()
      }
      try {
        port.postMessage({ result: await work(message.job) })
      } catch (error) {
        port.postMessage({ error })
      }
    })
  })
}
