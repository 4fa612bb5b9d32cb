// Where things are in a market's directory.
import { join } from 'node:path'

export const CONFIGURATION = 'market.yaml'

/** The path of a login's certificate and key, without .crt or .key. */
export function loginStem(directory: string, login: string): string {
  return join(directory, 'logins', login.replace(/[^\w-]/gu, '_'))
}
