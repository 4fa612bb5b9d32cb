import { existsSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, join } from 'node:path'
import typescript from 'typescript'

const WORKER = /new URL\('([^']+\.js)', import\.meta\.url\)/g
const NATIVE_BINARY = /`([^`]+)\/binaries\//g

function specifiersIn(text) {
  const captures = (pattern) => [...text.matchAll(pattern)].map(([, captured]) => captured)
  return [
    ...typescript.preProcessFile(text, true, true).importedFiles.map(({ fileName }) => fileName),
    ...captures(WORKER).map((path) => `./${path}`),
    ...captures(NATIVE_BINARY),
  ]
}

const declarationOf = (file) => file.replace(/\.js$/, '.d.ts')

/** The files and packages that the executable and the client can load, declarations included. */
export function followImports(root, { bin, exports }) {
  const clients = Object.values(exports['./client']).map((path) => join(path))
  const files = new Set([bin.cierzo, ...clients, ...clients.map(declarationOf)])
  const packages = new Set()
  const missing = []
  for (const file of files) {
    if (!existsSync(join(root, file))) {
      missing.push(file)
      continue
    }
    for (const specifier of specifiersIn(readFileSync(join(root, file), 'utf8'))) {
      if (specifier.startsWith('.')) {
        const target = join(dirname(file), specifier)
        files.add(file.endsWith('.d.ts') ? declarationOf(target) : target)
      } else if (!isBuiltin(specifier)) {
        packages.add(/^(@[^/]+\/)?[^/]+/.exec(specifier)[0])
      }
    }
  }
  return { files, packages, missing }
}
