import type { FastifyInstance } from 'fastify'
import { Gauge, type Registry } from 'prom-client'
import type { Sequencer } from '../core/sequencer.js'
import { HttpError } from './http/errors.js'

export const NO_QUORUM = 'The cluster has no quorum, so nothing is acknowledged'

export interface ClusterStatus {
  readonly role: 'primary' | 'standby' | 'follower'
  readonly node: string
  /** The node that held the lease when this one last looked. */
  readonly primary: string | undefined
  readonly quorum: boolean
  readonly lastBatch: number
}

/** A node of a cluster, as operators see it. */
export interface ClusterControl {
  status(): ClusterStatus
  /** Has a standby take over without waiting for the lease to run out. */
  promote(): void
}

/** Every answer of the API waits for a commit, so requests would pile up behind a late one. */
export function refuseWhileCongested(app: FastifyInstance, sequencer: Sequencer): void {
  app.addHook('onRequest', (request, _reply, done) => {
    const isRefused = sequencer.isCongested && request.routeOptions.url?.startsWith('/v1/')
    done(isRefused ? new HttpError(503, 'unavailable', NO_QUORUM) : undefined)
  })
}

export function addClusterMetrics(registry: Registry, cluster: ClusterControl): void {
  const gauge = (name: string, help: string, read: (status: ClusterStatus) => number): void => {
    const metric: Gauge = new Gauge({
      name,
      help,
      registers: [registry],
      collect: () => metric.set(read(cluster.status())),
    })
  }
  gauge('cierzo_cluster_primary', '1 on the primary.', ({ role }) => Number(role === 'primary'))
  gauge('cierzo_cluster_quorum', '1 while NATS answers.', ({ quorum }) => Number(quorum))
  gauge('cierzo_cluster_last_batch', 'The last acknowledged batch.', (status) => status.lastBatch)
}
