import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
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
import { CONFIGURATION, loginStem } from './layout.js'
import { configurationText, loginEntry } from './template.js'

export interface InitOptions {
  readonly hostName?: readonly string[]
  readonly serverCertificate?: boolean
  readonly clientCertificate?: string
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
  const files = identity ? identityFiles(loginStem(directory, login), identity) : []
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

/** As it must be typed in a shell. */
function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`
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
  console.log(`\nStart it with: cierzo serve --config ${shellWord(config)}`)
  console.log(
    `A trader's login begins with: cierzo init ${shellWord(directory)} --client-certificate LOGIN`,
  )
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

/** For a login that the running venue keeps. It issues none itself, as it never has the key. */
async function initClientCertificate(
  directory: string,
  name: string,
  { json }: InitOptions,
): Promise<void> {
  const [login] = checked('--client-certificate', loginName, [name])
  const identity = await (await readAuthority(directory)).certifyLogin(login)
  const files = identityFiles(loginStem(directory, login), identity)
  writeNewFiles(files)
  const [certificate, key] = files.map(({ path }) => path)
  const fingerprint = fingerprintOf(identity)
  if (json) return console.log(JSON.stringify({ login, certificate, key, fingerprint }))
  const market = resolve(directory) === process.cwd() ? '' : ` --market ${shellWord(directory)}`
  const flags = `--login ${shellWord(login)} --agents AGENT --certificates ${fingerprint}${market}`
  console.log(`Wrote ${certificate} and ${key}.`)
  console.log('With the venue running, this makes the login and shows its password:')
  console.log(`  cierzo admin logins create ${flags}`)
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
  if (options.clientCertificate !== undefined) {
    return initClientCertificate(directory, options.clientCertificate, options)
  }
  return (options.serverCertificate ? initServerCertificate : initMarket)(directory, options)
}
