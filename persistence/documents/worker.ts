import { workerData } from 'node:worker_threads'
import { serveJobs } from '../worker-queue.js'
import { type DocumentJob, issue } from './issue.js'

serveJobs((job: DocumentJob) => issue(workerData as string, job))
