// The thread of a BackgroundWriter.
import { workerData } from 'node:worker_threads'
import { IDLE, type WriteJob, type WriterSetup } from './background-writer.js'
import { type Durability, LmdbStore } from './lmdb-store.js'
import { serveJobs } from './worker-queue.js'

const { options, record, state } = workerData as WriterSetup<[string, Durability]>
const store = new LmdbStore(...options)
// lmdb cannot take a value from shared memory.
const copy = Buffer.allocUnsafeSlow(record.length)

function write(job: WriteJob): void {
  if (job === null) return
  try {
    copy.set(record.subarray(0, job.length))
    store.append(job.number, copy.subarray(0, job.length), job.pages)
  } finally {
    Atomics.store(state, 0, IDLE)
    Atomics.notify(state, 0)
  }
}

serveJobs(write, () => store.close())
