import { dirname, join } from 'node:path'
import type { Instant } from '../../core/units.js'
import type { TlsMaterial } from '../../gateway/front-door/tls.js'
import type { Durability } from '../../persistence/lmdb-store.js'
import { InputError } from '../../proto/input-error.js'
import { type Config, DEFAULT_MESSAGES_PER_SECOND, loadConfig } from '../config.js'
import { sandboxSettings, signerFiles } from '../invoicing.js'
import { type ClusterPlan, readClusterSecrets } from './cluster/secrets.js'
import { checkExposure, checkLogins } from './exposure.js'
import { readTls } from './tls.js'
import { timeFlag } from '../time-flags.js'

export interface ServeOptions {
  readonly sandbox?: boolean
  readonly config?: string
  readonly data?: string
  readonly durability: Durability
  readonly fixPort?: number
  readonly wsPort?: number
  readonly httpPort?: number
  readonly at?: string
  readonly speed?: number
  readonly bots?: boolean
  readonly follower?: boolean
  readonly json?: boolean
}

/** The configuration and the flags, checked against each other, with every default settled. */
export interface VenuePlan extends Config {
  readonly limits: Config['limits'] & { readonly messagesPerSecond: number }
  /** Unset for a sandbox that keeps nothing. */
  readonly directory: string | undefined
  readonly durability: Durability
  readonly startAt: Instant | undefined
  readonly speed: number
  readonly tlsMaterial: TlsMaterial | undefined
  readonly cluster?: ClusterPlan | undefined
}

const SANDBOX_FLAGS = ['at', 'speed', 'bots'] as const

function checkFlags(options: ServeOptions): void {
  if (options.sandbox) return
  if (options.config === undefined) {
    throw new InputError('Give --sandbox for a test market, or --config FILE for a real one.')
  }
  const flag = SANDBOX_FLAGS.find((name) => options[name] !== undefined)
  if (flag !== undefined) throw new InputError(`--${flag} is for the sandbox only.`)
}

function directoryOf({ data, config, sandbox }: ServeOptions): string | undefined {
  return data ?? (sandbox || config === undefined ? undefined : join(dirname(config), 'data'))
}

export function planVenue(options: ServeOptions): VenuePlan {
  checkFlags(options)
  const sandbox = options.sandbox ?? false
  const config = loadConfig(options.config)
  checkExposure(config, sandbox)
  if (!sandbox) checkLogins(config)
  if (config.cluster && options.durability !== 'disk') {
    throw new InputError('A cluster needs --durability disk, since NATS does not sync its writes.')
  }
  if (options.follower && config.cluster === undefined) {
    throw new InputError('--follower needs a cluster section in the configuration.')
  }
  if (options.follower && options.bots) throw new InputError('A follower cannot run --bots.')
  const messagesPerSecond =
    config.limits.messagesPerSecond ?? (sandbox ? 0 : DEFAULT_MESSAGES_PER_SECOND)
  return {
    ...config,
    settings: sandbox ? sandboxSettings(config.settings) : config.settings,
    signer: signerFiles(config.signer, options.config),
    ports: {
      fix: options.fixPort ?? config.ports.fix,
      ws: options.wsPort ?? config.ports.ws,
      http: options.httpPort ?? config.ports.http,
    },
    limits: { ...config.limits, messagesPerSecond },
    directory: directoryOf(options),
    durability: options.durability,
    startAt: options.at === undefined ? undefined : timeFlag('--at', options.at),
    speed: options.speed ?? 1,
    cluster: config.cluster && readClusterSecrets(config.cluster, dirname(options.config ?? '.')),
    tlsMaterial: config.tls && readTls(config.tls, dirname(options.config ?? '.')),
  }
}
