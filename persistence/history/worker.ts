import { workerData } from 'node:worker_threads'
import { LmdbStore } from '../lmdb-store.js'
import { type ReportJob, runQuery } from '../reports/queries.js'
import { serveJobs } from '../worker-queue.js'
import type { HistoryJob } from './query.js'
import { readPage } from './read-page.js'

const store = new LmdbStore(workerData as string, 'read')

serveJobs(
  (job: HistoryJob | ReportJob) => {
    store.refresh()
    return 'sources' in job ? runQuery(store, job) : readPage(store, job)
  },
  () => store.close(),
)
