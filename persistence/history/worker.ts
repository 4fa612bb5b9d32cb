import { workerData } from 'node:worker_threads'
import { LmdbStore } from '../lmdb-store.js'
import { serveJobs } from '../worker-queue.js'
import type { HistoryJob } from './query.js'
import { readPage } from './read-page.js'

const store = new LmdbStore(workerData as string, 'read')

serveJobs(
  (job: HistoryJob) => {
    store.refresh()
    return readPage(store, job)
  },
  () => store.close(),
)
