import { serveJobs } from '../../../persistence/worker-queue.js'
import { ROUTES } from '../routes.js'
import { readUpload } from './read-upload.js'
import type { UploadJob } from './uploads.js'

serveJobs(({ command, content, rest }: UploadJob) => {
  const [route] = ROUTES.filter((each) => each.command === command)
  return readUpload(route, Buffer.from(content), rest)
})
