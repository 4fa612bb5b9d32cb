import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import type { NatsSettings } from '../../../persistence/replication/nats.js'
import { InputError } from '../../../proto/input-error.js'
import type { ClusterSettings } from '../../config/cluster.js'

export type ClusterPlan = ClusterSettings & NatsSettings

/** @throws InputError that names the setting whose file cannot be read. */
export function readClusterSecrets(settings: ClusterSettings, directory: string): ClusterPlan {
  const read = (setting: 'passwordFile' | 'ca' | 'certificate' | 'key'): string | undefined => {
    const file = settings[setting]
    try {
      return file === undefined ? undefined : readFileSync(resolve(directory, file), 'utf8').trim()
    } catch (error) {
      throw new InputError(`cluster.${setting} cannot be read: ${(error as Error).message}`)
    }
  }
  const ca = read('ca')
  const tls = ca === undefined ? undefined : { ca, cert: read('certificate'), key: read('key') }
  return { ...settings, password: read('passwordFile'), tls }
}
