import { LOG_LEVELS, type LogLevel } from '../../gateway/metrics/log-levels.js'
import { integer, oneOf, section, text } from './values.js'

export interface MonitoringSettings {
  readonly logLevel: LogLevel
  readonly intervalSeconds: number
  readonly keepDays: number
  readonly scrapeTokenSha256?: string | undefined
}

export const monitoring = section({
  logLevel: oneOf(LOG_LEVELS).default('info'),
  intervalSeconds: integer(1, 3600).default(10),
  keepDays: integer(1, 3660).default(14),
  scrapeTokenSha256: text('a SHA-256 digest of 64 hex digits', /^[\da-f]{64}$/i).optional(),
})
