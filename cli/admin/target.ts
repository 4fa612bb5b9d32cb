import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { createInterface } from 'node:readline/promises'
import { Writable } from 'node:stream'
import { type Command, Option } from 'commander'
import { InputError } from '../../proto/input-error.js'
import { loadConfig } from '../config.js'
import { CONFIGURATION, loginStem } from '../init/layout.js'
import { readPasswordFile, readUserFile } from './files.js'

export interface TargetOptions {
  readonly url?: string
  readonly market?: string
  readonly as?: string
  readonly passwordFile?: string
  readonly tlsCa?: string
  readonly tlsCert?: string
  readonly tlsKey?: string
}

/** Which venue to call, and as whom. */
export interface Target {
  readonly url: URL
  readonly login: string
  readonly password: string | undefined
  /** The file or variable that gave the password. */
  readonly passwordSource: string | undefined
  readonly tls: Readonly<Record<'ca' | 'cert' | 'key', Buffer | undefined>>
}

const SANDBOX_URL = 'http://127.0.0.1:8080'
const EVERY_ADDRESS = ['0.0.0.0', '::']

const FLAGS = [
  ['--market <dir>', 'CIERZO_MARKET', 'a directory made by cierzo init (default: the current one)'],
  ['--url <url>', 'CIERZO_URL', `the venue (default: the market's, or ${SANDBOX_URL})`],
  ['--as <login>', 'CIERZO_LOGIN', 'who you are (default: operator)'],
  ['--password-file <file>', 'CIERZO_PASSWORD_FILE', 'or set CIERZO_PASSWORD, or be asked'],
  ['--tls-ca <file>', 'CIERZO_TLS_CA', "the authority that signed the venue's certificate"],
  ['--tls-cert <file>', 'CIERZO_TLS_CERT', "the login's certificate"],
  ['--tls-key <file>', 'CIERZO_TLS_KEY', "the login's key"],
]

export function addTargetFlags(command: Command): void {
  for (const [flag, variable, help] of FLAGS)
    command.addOption(new Option(flag, help).env(variable))
}

/** What a market's directory says, for whatever the flags leave out. */
function defaultsIn(directory: string, login: string): TargetOptions {
  const { host, hostNames, ports, tls } = loadConfig(join(directory, CONFIGURATION))
  const isLocal = EVERY_ADDRESS.includes(host) || host === '127.0.0.1'
  const name = isLocal ? '127.0.0.1' : (hostNames.at(0) ?? host)
  const url = `${tls ? 'https' : 'http'}://${name.includes(':') ? `[${name}]` : name}:${ports.http}`
  const stem = loginStem(directory, login)
  const identity = existsSync(`${stem}.crt`) && { tlsCert: `${stem}.crt`, tlsKey: `${stem}.key` }
  return { url, ...(tls && { tlsCa: resolve(directory, tls.clientCa), ...identity }) }
}

function checkedUrl(text: string): URL {
  if (URL.canParse(text) && /^https?:\/\/[^@]+$/i.test(text)) return new URL(text)
  throw new InputError('--url: write an address like https://venue.example.com:8080')
}

export function targetOf(given: TargetOptions): Target {
  const login = given.as ?? 'operator'
  const directory = given.market ?? (existsSync(CONFIGURATION) ? '.' : undefined)
  const options = { ...(directory !== undefined && defaultsIn(directory, login)), ...given }
  const [ca, cert, key] = [options.tlsCa, options.tlsCert, options.tlsKey].map((file) =>
    file === undefined ? undefined : readUserFile(file),
  )
  if (!cert !== !key) throw new InputError('--tls-cert and --tls-key go together.')
  const { passwordFile, url = SANDBOX_URL } = options
  const password = passwordFile ? readPasswordFile(passwordFile) : process.env.CIERZO_PASSWORD
  const passwordSource = password === undefined ? undefined : passwordFile || 'CIERZO_PASSWORD'
  return { url: checkedUrl(url), login, password, passwordSource, tls: { ca, cert, key } }
}

export async function askPassword(login: string): Promise<string> {
  if (!process.stdin.isTTY) {
    throw new InputError(`${login} needs a password: set CIERZO_PASSWORD, or give --password-file.`)
  }
  const silence = new Writable({ write: (_chunk, _encoding, done) => done() })
  const terminal = createInterface({ input: process.stdin, output: silence, terminal: true })
  process.stderr.write(`Password for ${login}: `)
  try {
    return await terminal.question('')
  } finally {
    terminal.close()
    process.stderr.write('\n')
  }
}
