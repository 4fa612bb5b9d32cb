import type { AgentCommand } from '../core/commands.js'
import { DEFAULT_SETTINGS, type MarketSettings } from '../core/settings.js'
import type { LoginList } from '../gateway/front-door/logins.js'
import type { SignerFiles } from '../persistence/documents/signing.js'
import { agents } from './config/agents.js'
import { auctions } from './config/auctions.js'
import { cluster, type ClusterSettings } from './config/cluster.js'
import { families } from './config/families.js'
import { fees } from './config/fees.js'
import { invoicing } from './config/invoicing.js'
import { lastPrice } from './config/last-price.js'
import { fingerprints, logins } from './config/logins.js'
import { monitoring, type MonitoringSettings } from './config/monitoring.js'
import { compId, host, origin, ports, socketUrl, tls, type TlsFiles } from './config/network.js'
import { remit } from './config/remit.js'
import { calendars, timetables } from './config/schedule.js'
import { flag, integer, list, price, section } from './config/values.js'
import { readYamlFile } from './config/yaml-file.js'

export interface ConnectionLimits {
  readonly maxMessageBytes: number
  readonly maxBodyBytes: number
  readonly logonTimeoutMs: number
  /** 0 for no limit. Unset if the file is silent, since a sandbox has its own default. */
  readonly messagesPerSecond?: number | undefined
  readonly maxUnsentBytes: number
  readonly maxConnections: number
}

export interface Config extends LoginList {
  readonly settings: MarketSettings
  readonly agents: readonly AgentCommand[]
  readonly compId: string
  readonly host: string
  readonly hostNames: readonly string[]
  readonly origins: readonly string[]
  readonly tls?: TlsFiles | undefined
  /** What signs invoices. */
  readonly signer?: SignerFiles | undefined
  readonly behindTlsProxy: boolean
  readonly wsUrl?: string | undefined
  readonly ports: { readonly fix: number; readonly ws: number; readonly http: number }
  readonly limits: ConnectionLimits
  readonly monitoring: MonitoringSettings
  readonly cluster?: ClusterSettings | undefined
}

/** For a real market whose file does not set `messagesPerSecond`. */
export const DEFAULT_MESSAGES_PER_SECOND = 5000

const KIB = 1024
const MIB = 1024 * KIB

/** The file's top level. docs/configuration.md describes every setting. */
export const configFile = section({
  compId: compId.default('CIERZO'),
  host: host.default('127.0.0.1'),
  hostNames: list(host),
  origins: list(origin),
  ports,
  tls,
  behindTlsProxy: flag.default(false),
  wsUrl: socketUrl.optional(),
  limits: section({
    maxMessageBytes: integer(KIB, 16 * MIB).default(64 * KIB),
    maxBodyBytes: integer(KIB, 16 * MIB).default(MIB),
    logonTimeoutMs: integer(100, 600_000).default(10_000),
    messagesPerSecond: integer(0, 10_000_000).optional(),
    maxUnsentBytes: integer(64 * KIB, 1024 * MIB).default(16 * MIB),
    maxConnections: integer(1, 1_000_000).default(4096),
    maxOpenOrders: integer(1, 10_000_000).default(DEFAULT_SETTINGS.maxOpenOrders),
  }),
  monitoring,
  invoicing,
  cluster,
  agents,
  logins,
  revokedCertificates: fingerprints,
  priceWarningRange: price.default(DEFAULT_SETTINGS.priceWarningRange),
  lastPrice,
  remit,
  fees,
  timetables,
  auctions,
  calendars,
  families,
}).transform(({ invoicing: { company, signer }, ...file }): Config => {
  const {
    families,
    calendars,
    timetables,
    auctions,
    priceWarningRange,
    lastPrice,
    remit,
    fees,
    ...venue
  } = file
  const { maxOpenOrders, ...limits } = file.limits
  const market = {
    families,
    calendars,
    timetables,
    auctions,
    priceWarningRange,
    lastPrice,
    remit,
    maxOpenOrders,
    invoicing: company,
    ...(fees && { fees }),
  }
  return {
    ...venue,
    ...(signer && { signer }),
    limits,
    settings: { ...DEFAULT_SETTINGS, ...market },
  }
})

/**
 * Reads the configuration file. With no file, every setting has its default.
 * @throws InputError that gives each mistake with its line.
 */
export function loadConfig(file: string | undefined): Config {
  return file === undefined ? configFile.parse({}) : readYamlFile(file, configFile)
}
