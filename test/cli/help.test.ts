import { existsSync } from 'node:fs'
import t from 'tap'
import { adminProgram } from '../../cli/admin/program.js'
import { createProgram } from '../../cli/program.js'
import { parser, walk } from '../support/command-line.js'

function helpOf(command) {
  let help = ''
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp()
  return help
}

function examplesIn(help) {
  const [, lines = ''] = /^Examples?:\n((?: {2}.*\n?)+)/m.exec(help) ?? []
  return lines.split('\n').flatMap((line) => line.trim() || [])
}

const everyCommand = () => [...walk(createProgram()), ...walk(adminProgram())]

t.test("every command's help has an example of that command, which parses", async (t) => {
  const checkout = process.cwd()
  process.chdir(t.testdir({ 'password.txt': 'a long enough password\n' }))
  const parse = parser()
  const faults = []
  for (const { name, command } of everyCommand()) {
    const examples = examplesIn(helpOf(command))
    if (examples.length === 0) faults.push(`${name} has no example`)
    for (const example of examples) {
      const reached = await parse(example)
      if (!`${reached} `.startsWith(`${name} `)) faults.push(`${example}: ${reached}`)
    }
  }
  process.chdir(checkout)
  t.same(faults, [])
  t.has(
    Object.fromEntries(everyCommand().map(({ name }) => [name, true])),
    { 'cierzo bench compare': true, 'cierzo admin venue': true, 'cierzo admin venue show': true },
    'the walk goes all the way down',
  )
  t.match(await parse('cierzo verify --data x --dta y'), /unknown option/, 'a bad example fails')
})

t.test('every command that has a result takes --json', async (t) => {
  const without = [...walk(createProgram())]
    .filter(({ command }) => !command.options.some(({ long }) => long === '--json'))
    .map(({ name }) => name)
  t.same(without, ['cierzo', 'cierzo demo', 'cierzo admin'])
  t.ok(adminProgram().options.some(({ long }) => long === '--json'))
})

t.test('the sample files that the help names are there', async (t) => {
  const samples = [...walk(createProgram())].flatMap(
    ({ command }) => /^ +(.+\/examples\/.+)$/m.exec(helpOf(command))?.[1] ?? [],
  )
  t.same(samples.map(existsSync), [true, true])
})
