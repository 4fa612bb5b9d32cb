import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { adminProgram } from '../../cli/admin/program.js'
import { exampleArguments } from '../../cli/admin/help.js'
import { ROUTES } from '../../gateway/api/routes.js'
import { forAudit } from '../../persistence/history/audit.js'
import { cierzo } from '../support/cli.js'
import { initMarket } from '../support/real-market.js'
import { startServer } from '../support/server.js'

t.setTimeout(180_000)

t.test("each command's example gives its route's example", async (t) => {
  const unquoted = (word) => word.replace(/^'(.*)'$/s, '$1').replaceAll(`'\\''`, "'")
  let ran
  const program = adminProgram(async (...args) => (ran = args))
  for (const route of ROUTES) {
    const words = [...route.command.split(' '), ...exampleArguments(route).map(unquoted)]
    await program.parseAsync(words, { from: 'user' })
    const [found, input, file, options] = ran
    const whole = file ? { ...input, rows: route.example.rows } : input
    t.equal(found, route)
    t.notMatch(words.join(' '), /--\S*password/, 'a password would show in the list of processes')
    t.same(route.input.parse(whole), route.input.parse(route.example), route.command)
    t.same(options, {}, 'no field is taken for one of the shared flags')
  }
})

t.test('a date may be day first, and an empty value empties only a list that exists', async (t) => {
  const inputOf = async (...words) => {
    let given
    const program = adminProgram(async (_route, input) => (given = input))
    for (const group of program.commands)
      for (const command of group.commands) command.configureOutput({ outputError() {} })
    await program.parseAsync(words, { from: 'user' })
    return given
  }
  t.same(await inputOf('prices', 'list', '--from', '02/03/2027'), { from: '2027-03-02' })
  await t.rejects(inputOf('prices', 'list', '--from', '01/13/2027'), /^--from: .*month first/)

  t.same(await inputOf('logins', 'change', '--certificates', ''), { certificates: [] })
  await t.rejects(inputOf('logins', 'create', '--certificates', ''), /leave the flag out/)
})

t.test('a directory made by init has all that is needed but the password', async (t) => {
  const directory = join(t.testdir(), 'market')
  const market = initMarket(directory)
  const { httpPort } = await startServer(t, '--config', market.config)
  market.edit('http: 8080', `http: ${httpPort}`)
  const list = (...args) => cierzo('admin', 'connections', 'list', '--market', directory, ...args)
  t.match(list(), { status: 2, stderr: /operator needs a password/ })
  const file = join(directory, 'password')
  writeFileSync(file, `${market.operator.password}\r\n`)
  t.match(list('--password-file', file, '--json'), { status: 0, stdout: '{"connections":[]}\n' })
})

t.test('the audit trail withholds credentials', async (t) => {
  const input = { rows: [{ login: 'a', passwordHash: 'scrypt' }] }
  const { command } = forAudit({ name: 'x', input, retry: { fingerprint: 'f' } }, { output: {} })
  t.same(command.input, { rows: [{ login: 'a', passwordHash: 'withheld' }] })
  t.equal(command.retry, undefined)
})
