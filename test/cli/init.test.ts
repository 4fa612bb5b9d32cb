import { X509Certificate } from 'node:crypto'
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import t from 'tap'
import { loadConfig } from '../../cli/config.js'
import { planVenue } from '../../cli/serve/plan.js'
import { isPassword } from '../../gateway/front-door/passwords.js'
import { cierzo, cierzoInThread } from '../support/cli.js'

const passwordIn = (text) => /Password +(\w{32})\n/.exec(text)[1]
const directory = `${t.testdir()}/market`
const config = `${directory}/market.yaml`
const made = cierzo('init', directory, '--host-name', 'gas.example.com')

t.test('init shows the password, keeps keys private, and never overwrites', async (t) => {
  t.ok(await isPassword(passwordIn(made.stdout), loadConfig(config).logins[0].passwordHash))
  for (const file of ['market.yaml', 'tls/ca.key', 'tls/server.key', 'logins/operator.key']) {
    t.equal(statSync(`${directory}/${file}`).mode & 0o777, 0o600, file)
  }
  const before = readFileSync(config, 'utf8')
  t.match(cierzoInThread('init', directory), {
    status: 2,
    stdout: /^$/,
    stderr: 'market.yaml already exists',
  })
  t.equal(readFileSync(config, 'utf8'), before)
})

t.test("a login's entry can be appended, whatever its name holds", async (t) => {
  const login = '../Peña, "O=x" #1'
  const { stdout, stderr } = cierzo('init', directory, '--login', login, '--role', 'ccp')
  writeFileSync(config, readFileSync(config, 'utf8').trimEnd() + stdout)
  const record = loadConfig(config).logins[1]
  t.match(record, { login, role: 'ccp' })
  t.ok(await isPassword(passwordIn(stderr), record.passwordHash))
  t.notMatch(stdout, passwordIn(stderr))
  t.equal(readdirSync(`${directory}/logins`).length, 4)
})

t.test('a certificate alone comes with the command that makes its login', async (t) => {
  const { stdout } = cierzoInThread('init', directory, '--client-certificate', "O'Hara 1")
  const { fingerprint256 } = new X509Certificate(readFileSync(`${directory}/logins/O_Hara_1.crt`))
  const fingerprint = fingerprint256.replaceAll(':', '').toLowerCase()
  t.match(
    stdout,
    `logins create --login 'O'\\''Hara 1' --agents AGENT --certificates ${fingerprint}`,
  )
  t.notMatch(stdout, /Password +\w{32}/)
})

t.test("the venue's certificate can be made again", async (t) => {
  for (const file of ['server.crt', 'server.key']) rmSync(`${directory}/tls/${file}`)
  t.equal(cierzoInThread('init', directory, '--server-certificate').status, 0)
  const { cert, ca } = planVenue({ config }).tlsMaterial
  t.ok(new X509Certificate(cert).verify(new X509Certificate(ca).publicKey))
  t.ok(new X509Certificate(cert).checkHost('gas.example.com'))
})

t.test('mistakes in the flags are named', async (t) => {
  const mistakes = [
    [[directory, '--login', 'a:b'], 'with no colon'],
    [[directory, '--login', 'operator'], 'already has the login operator'],
    [[directory, '--agent', 'ALFA'], 'need --login'],
    [[directory, '--client-certificate', 'operator'], 'operator.crt already exists'],
    [[`${directory}/none`, '--login', 'a'], 'has no usable authority'],
    [[`${config}/under-a-file`], 'Nothing was written'],
  ]
  for (const [args, stderr] of mistakes)
    t.match(cierzoInThread('init', ...args), { status: 2, stderr })
})

t.test('a configuration that is unsafe or cannot work is refused', async (t) => {
  const { passwordHash } = loadConfig(config).logins[0]
  const login = (fields) =>
    `logins: [{ name: A, passwordHash: ${JSON.stringify(passwordHash)}, ${fields} }]`
  const tls = (key) =>
    JSON.stringify({
      tls: {
        certificate: `${directory}/tls/server.crt`,
        key: `${directory}/${key}`,
        clientCa: `${directory}/tls/ca.crt`,
      },
    })
  const mistakes = [
    ['host: 0.0.0.0', /in plain text/],
    ['logins: [{ name: A }]', /has no passwordHash/],
    ['logins: [{ name: A, passwordHash: hunter2 }]', /expected a hash that "[^"]*" printed$/],
    [login(`role: ccp, certificates: [${'a'.repeat(64)}]`), /only if tls is set/],
    ['tls: { key: a.key }', /give certificate, key and clientCa together/],
    [tls('none.key'), /tls.key: .*no such file/],
    [tls('tls/ca.key'), /tls.key: .*mismatch/],
    ['origins: [https://desk.example.com/]', /expected an origin/],
  ]
  const files = t.testdir({
    ...mistakes.map(([text]) => text),
    proxied: 'host: 0.0.0.0\nbehindTlsProxy: true',
  })
  for (const [index, [, message]] of mistakes.entries()) {
    t.throws(() => planVenue({ config: `${files}/${index}` }), { message })
  }
  t.equal(planVenue({ config: `${files}/proxied` }).host, '0.0.0.0')
  t.throws(() => planVenue({ config: `${files}/proxied`, sandbox: true }), /A sandbox asks for no/)
})

t.test('the configuration means the same with any line ends', async (t) => {
  const text = readFileSync(config, 'utf8')
  const files = t.testdir({ cr: text.replaceAll('\n', '\r'), crlf: text.replaceAll('\n', '\r\n') })
  for (const name of ['cr', 'crlf']) t.same(loadConfig(`${files}/${name}`), loadConfig(config))
})
