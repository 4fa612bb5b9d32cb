import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { z } from 'zod'
import type { Access, Role } from '../../gateway/access.js'
import type { LoginRecord } from '../../gateway/front-door/logins.js'
import { hashPassword, randomPassword } from '../../gateway/front-door/passwords.js'
import { LOOPBACK_NAMES } from '../../gateway/front-door/sites.js'
import { InputError } from '../../proto/input-error.js'
import { loadConfig } from '../config.js'
import { agentName } from '../config/agents.js'
import { loginName } from '../config/logins.js'
import { host } from '../config/network.js'
import { Authority, fingerprintOf } from './authority.js'
import { identityFiles, type NewFile, readAuthority, writeNewFiles } from './files.js'
import { configurationText, loginEntry } from './template.js'

const CONFIGURATION = 'market.yaml'

export interface InitOptions {
  readonly hostName?: readonly string[]
  readonly serverCertificate?: boolean
  readonly login?: string
  readonly role?: Role
  readonly agent?: readonly string[]
  readonly readOnly?: boolean
  readonly passwordOnly?: boolean
  readonly json?: boolean
}

interface NewLogin {
  readonly record: LoginRecord
  readonly files: readonly NewFile[]
  /** What its holder must be given. */
  readonly handover: { login: string; password: string; certificate?: string; key?: string }
}

function checked(
  flag: string,
  schema: z.ZodType<string>,
  values: readonly string[] = [],
): string[] {
  for (const value of values) {
    const { error } = schema.safeParse(value)
    if (error) throw new InputError(`${flag}: ${error.issues[0].message}`)
  }
  return [...new Set(values)]
}

async function newLogin(
  directory: string,
  access: Access,
  authority?: Authority,
): Promise<NewLogin> {
  const { login } = access
  const password = randomPassword()
  const identity = await authority?.certifyLogin(login)
  const certificates = identity ? [fingerprintOf(identity)] : []
  const stem = join(directory, 'logins', login.replace(/[^\w-]/gu, '_'))
  const files = identity ? identityFiles(stem, identity) : []
  return {
    record: { ...access, passwordHash: await hashPassword(password), certificates, revoked: false },
    files,
    handover: {
      login,
      password,
      ...(identity && { certificate: files[0].path, key: files[1].path }),
    },
  }
}

function describe({ login, password, certificate, key }: NewLogin['handover']): string {
  return [
    `  Login        ${login}`,
    `  Password     ${password}`,
    ...(certificate && key ? [`  Certificate  ${certificate}`, `  Key          ${key}`] : []),
    'Keep the password now: it is stored nowhere, and is not shown again.',
  ].join('\n')
}

async function serverFiles(
  directory: string,
  authority: Authority,
  hostNames: readonly string[],
): Promise<NewFile[]> {
  const identity = await authority.certifyServer([...new Set([...hostNames, ...LOOPBACK_NAMES])])
  return identityFiles(join(directory, 'tls', 'server'), identity)
}

async function initMarket(directory: string, options: InitOptions): Promise<void> {
  const hostNames = checked('--host-name', host, options.hostName)
  const root = await Authority.create()
  const authority = await Authority.open(root)
  const access = { login: 'operator', role: 'operator', agents: [], readOnly: false } as const
  const { record, files, handover } = await newLogin(directory, access, authority)
  const config = join(directory, CONFIGURATION)
  writeNewFiles([
    { path: config, text: configurationText(hostNames, record), isSecret: true },
    ...identityFiles(join(directory, 'tls', 'ca'), root),
    ...(await serverFiles(directory, authority, hostNames)),
    ...files,
  ])
  const ca = join(directory, 'tls', 'ca.crt')
  if (options.json) return console.log(JSON.stringify({ config, ca, ...handover }))
  console.log(`Made a market in ${directory}, with its first operator:\n${describe(handover)}`)
  console.log(`\nStart it with: cierzo serve --config ${config}`)
}

async function initLogin(directory: string, name: string, options: InitOptions): Promise<void> {
  const [login] = checked('--login', loginName, [name])
  const config = join(directory, CONFIGURATION)
  if (existsSync(config) && loadConfig(config).logins.some((each) => each.login === login)) {
    throw new InputError(`${config} already has the login ${login}. To renew it, remove it first.`)
  }
  const { role = 'agent', readOnly = false } = options
  const access = { login, role, agents: checked('--agent', agentName, options.agent), readOnly }
  const authority = options.passwordOnly ? undefined : await readAuthority(directory)
  const { record, files, handover } = await newLogin(directory, access, authority)
  writeNewFiles(files)
  const entry = loginEntry(record)
  if (options.json) return console.log(JSON.stringify({ ...handover, entry }))
  // The password keeps off standard output, which may be going into the configuration.
  // That file may lack its last line end, so the entry brings one.
  console.log(`\n${entry}`)
  console.error(`The entry belongs under logins in the configuration.\n${describe(handover)}`)
}

async function initServerCertificate(directory: string, { json }: InitOptions): Promise<void> {
  const { hostNames } = loadConfig(join(directory, CONFIGURATION))
  const files = await serverFiles(directory, await readAuthority(directory), hostNames)
  writeNewFiles(files)
  const [certificate, key] = files.map(({ path }) => path)
  console.log(json ? JSON.stringify({ certificate, key }) : `Wrote ${certificate} and ${key}.`)
}

export async function init(directory: string, options: InitOptions): Promise<void> {
  if (options.login !== undefined) return initLogin(directory, options.login, options)
  if (options.role || options.agent || options.readOnly || options.passwordOnly) {
    throw new InputError('--role, --agent, --read-only and --password-only need --login NAME.')
  }
  return (options.serverCertificate ? initServerCertificate : initMarket)(directory, options)
}
