import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import t from 'tap'
import { adminProgram } from '../cli/admin/program.js'
import { createProgram } from '../cli/program.js'
import { ROUTES } from '../gateway/api/routes.js'
import { parser, walk } from './support/command-line.js'

const read = (path) => readFileSync(path, 'utf8')
const captures = (text, pattern) => [...text.matchAll(pattern)].map(([, captured]) => captured)
const distinct = (items) => [...new Set(items)].sort()
const rulebook = read('docs/rulebook.md')

const anchorsOf = (path) =>
  captures(read(path), /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )

const PAGES = readdirSync('docs').filter((name) => name.endsWith('.md'))

/** What a pattern captures anywhere in the manual, each with the path of its page. */
function mentions(pattern) {
  return ['README.md', ...PAGES.map((name) => `docs/${name}`)].flatMap((page) =>
    distinct(captures(read(page), pattern)).map((text) => ({ page, text })),
  )
}

function allHold(t, found, holds) {
  t.ok(found.length > 5, 'the pages were read')
  t.same(
    found.filter((mention) => !holds(mention)).map(({ page, text }) => `${page}: ${text}`),
    [],
  )
}

function leadsSomewhere({ page, text }) {
  const [file, anchor] = text.split('#')
  const path = file === '' ? page : join(dirname(page), file)
  return existsSync(path) && (anchor === undefined || anchorsOf(path).includes(anchor))
}

t.test("every test that the rulebook's table names exists", async (t) => {
  const lastCells = captures(rulebook, /^\|.*\|([^|\n]*)\|$/gm)
  const tests = distinct(lastCells.flatMap((cell) => captures(cell, /`([^`]+)`/g)))
  t.ok(tests.includes('core/trading/matching'), 'the table was read')
  t.same(
    tests.filter((name) => !existsSync(`test/${name}.test.ts`)),
    [],
  )
})

t.test('every link leads to a file, and to its heading', async (t) => {
  const used = distinct(captures(rulebook, /\]\[([^\]]+)\]/g))
  t.same(used, distinct(captures(rulebook, /^\[([^\]]+)\]: /gm)))
  allHold(t, mentions(/^\[[^\]]+\]: (.+)$/gm), leadsSomewhere)
  allHold(t, mentions(/\]\((?!https?:)([^)]+)\)/g), leadsSomewhere)
})

t.test("the README's tables list every page of the manual", async (t) => {
  const listed = captures(read('README.md'), /^\| \[[^\]]+\]\(docs\/([^)]+)\)/gm)
  t.same(listed.sort(), [...PAGES].sort())
})

t.test('every source file that is named exists', async (t) => {
  const paths =
    /[` ]((?:cli|core|deploy|examples|gateway|perf|persistence|proto|scripts|test|web)\/[\w./-]+\.\w{2,5}\b)/g
  allHold(t, mentions(paths), ({ text }) => existsSync(text))
})

t.test('every command line parses', async (t) => {
  const parse = parser()
  const lines = []
  // A line with brackets, or with a word such as KIND for its argument, is a synopsis.
  for (const { page, text } of mentions(/^(?:\$ )?(cierzo (?!\w+ KIND)[^[#\n]+?)(?: +#.*)?$/gm)) {
    lines.push({ page, text: `${text} -> ${await parse(text)}` })
  }
  allHold(t, lines, ({ text }) => text.includes(' -> cierzo '))
})

t.test('every flag and admin command that is named exists', async (t) => {
  const admin = adminProgram()
  const commands = [...walk(createProgram()), ...walk(admin)]
  const flags = commands.flatMap(({ command }) => command.options.map(({ long }) => long))
  const nodeFlags = ['--perf-basic-prof']
  allHold(t, mentions(/`(?:cierzo [^`]*?)?(--[a-z][\w-]*)/g), ({ text }) =>
    ['--help', ...flags, ...nodeFlags].includes(text),
  )
  const names = commands.map(({ name }) => name)
  const groups = admin.commands.map((group) => group.name()).join('|')
  const named = new RegExp(`\`(?:cierzo admin )?((?:${groups}) [a-z][a-z-]*)[\` ]`, 'g')
  allHold(t, mentions(named), ({ text }) => names.includes(`cierzo admin ${text}`))
})

t.test('every route that is named exists', async (t) => {
  const shapeOf = (route) => route.replace(/:\w+|\{\w+\}/g, '*')
  const frontDoor = ['POST /v1/tokens', 'GET /v1/me', 'GET /v1/openapi.json']
  const routes = [...frontDoor, ...ROUTES.map(({ method, path }) => shapeOf(`${method} ${path}`))]
  allHold(t, mentions(/`([A-Z]+ \/v1\/[^`?]+)/g), ({ text }) => routes.includes(shapeOf(text)))
})
