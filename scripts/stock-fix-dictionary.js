// The FIX 4.4 dictionary that jspurefix ships, as a tree of elements.
import { readFileSync } from 'node:fs'
import sax from 'sax'

const SOURCE = 'node_modules/jspurefix/data/FIX44.xml'

function readXml(path) {
  const open = [{ children: [] }]
  const parser = sax.parser(true)
  parser.onopentag = ({ name, attributes }) => {
    const element = { ...attributes, kind: name, children: [] }
    open.at(-1).children.push(element)
    open.push(element)
  }
  parser.onclosetag = () => open.pop()
  parser.write(readFileSync(path, 'utf8')).close()
  return open[0].children[0]
}

export const root = readXml(SOURCE)
export const section = (kind) => root.children.find((child) => child.kind === kind).children
const byName = (elements) => new Map(elements.map((element) => [element.name, element]))
export const fields = byName(section('fields'))
export const components = byName(section('components'))
