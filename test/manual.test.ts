import { existsSync, readdirSync, readFileSync } from 'node:fs'
import t from 'tap'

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

function leadsSomewhere(link) {
  const [page, anchor] = link.split('#')
  const path = `docs/${page}`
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

t.test("every link in the rulebook's table leads to a page, and to its heading", async (t) => {
  const used = distinct(captures(rulebook, /\]\[([^\]]+)\]/g))
  t.same(used, distinct(captures(rulebook, /^\[([^\]]+)\]: /gm)))
  const links = captures(rulebook, /^\[[^\]]+\]: (.+)$/gm)
  t.ok(links.includes('prices.md'), 'the links were read')
  t.same(
    links.filter((link) => !leadsSomewhere(link)),
    [],
  )
})

t.test("the README's table lists every page of the manual", async (t) => {
  const listed = captures(read('README.md'), /^\| \[[^\]]+\]\(docs\/([^)]+)\)/gm)
  const pages = readdirSync('docs').filter((name) => name.endsWith('.md'))
  t.same(listed.sort(), pages.sort())
})
