import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { either } from './record.js'

const ENTRIES = { node: 'proto/client/node.ts', browser: 'proto/client/browser.ts' }
const HIDDEN = ts.ModifierFlags.Private | ts.ModifierFlags.Protected

const isOurs = (symbol) =>
  symbol?.declarations?.some((each) => !each.getSourceFile().fileName.includes('node_modules'))

const isPublic = (symbol) =>
  isOurs(symbol) && !(ts.getCombinedModifierFlags(symbol.declarations[0]) & HIDDEN)

const fact = (name, isOptional, type) =>
  isOptional ? `${name}?:${type.replace(/\/undefined|undefined\//, '')}` : `${name}:${type}`

/** Writes an exported type by its name, and any other out in full on lines of its own. */
class TypeWriter {
  lines = new Map()

  constructor(checker, exported) {
    this.checker = checker
    this.exported = new Set(exported.map(({ name }) => name))
  }

  typeOf(type, path) {
    const { checker } = this
    const name = (type.aliasSymbol ?? type.symbol)?.name
    if (checker.isArrayType(type)) {
      return `[]${this.typeOf(checker.getTypeArguments(type)[0], `${path}[]`)}`
    }
    const isNamed =
      this.exported.has(name) || (type.symbol && !isOurs(type.symbol) && !type.aliasSymbol)
    if (!isNamed) return this.inFull(type, path)
    const isReference = type.objectFlags & ts.ObjectFlags.Reference && name !== 'Uint8Array'
    const inside = isReference ? checker.getTypeArguments(type) : []
    const names = inside.map((each) => this.typeOf(each, `${path}<>`))
    return names.length > 0 ? `${name}<${names}>` : name
  }

  inFull(type, path) {
    const { checker } = this
    if (type.isUnion()) return this.choices(type, path)
    if (type.isStringLiteral()) return `word=${type.value}`
    if (checker.isTupleType(type)) {
      const items = checker.getTypeArguments(type)
      this.lines.set(
        path,
        items.map((each, at) => `${at + 1}:${this.typeOf(each, `${path} ${at + 1}`)}`),
      )
      return 'tuple'
    }
    const [signature] = type.getCallSignatures()
    if (signature) return this.addSignature(signature, path)
    const isObject = type.flags & ts.TypeFlags.Object || type.isIntersection()
    return isObject ? this.addMembers(type, path) : checker.typeToString(type).replaceAll(' ', '')
  }

  choices({ types }, path) {
    const tags = types.map((each) => this.tagsOf(each))
    if (tags.every((each) => each.length > 0)) {
      for (const [at, each] of types.entries()) {
        for (const tag of tags[at]) this.addMembers(each, `${path} ${tag}`, 'type')
      }
      return `type=${tags.flat().sort().join('|')}`
    }
    const words = types.filter((each) => each.isStringLiteral()).map(({ value }) => value)
    const others = types
      .filter((each) => !each.isStringLiteral())
      .map((each) => this.typeOf(each, path).replace(/^(true|false)$/, 'boolean'))
    return either([...others, ...(words.length > 0 ? [`word=${words.sort().join('|')}`] : [])])
  }

  /** The words in the `type` of one member of a union. */
  tagsOf(type) {
    const field = type.getProperty('type')
    const words = field && this.checker.getTypeOfSymbol(field)
    return words ? (words.types ?? [words]).map(({ value }) => value) : []
  }

  addMembers(type, path, except) {
    const members = type.getProperties().filter((each) => isPublic(each) && each.name !== except)
    const facts = members.map((member) => {
      const isOptional = member.flags & ts.SymbolFlags.Optional
      const own = this.checker.getTypeOfSymbol(member)
      return fact(member.name, isOptional, this.typeOf(own, `${path} ${member.name}`))
    })
    this.lines.set(path, facts.sort())
    return 'object'
  }

  /** Callers rely on a parameter's place, and not on its name. */
  addSignature(signature, path) {
    const takes = signature.parameters.map((parameter, at) => {
      const isOptional = this.checker.isOptionalParameter(parameter.valueDeclaration)
      const type = this.checker.getTypeOfSymbol(parameter)
      return fact(at + 1, isOptional, this.typeOf(type, `${path} takes ${at + 1}`))
    })
    this.lines.set(`${path} takes`, takes)
    return `()${this.typeOf(this.checker.getReturnTypeOfSignature(signature), `${path} gives`)}`
  }

  addExport(symbol) {
    const { checker } = this
    const { name, flags } = symbol
    if (flags & ts.SymbolFlags.Class) {
      const [constructor] = checker.getTypeOfSymbol(symbol).getConstructSignatures()
      this.addSignature(constructor, `new ${name}`)
    }
    const isType = flags & ts.SymbolFlags.Type
    const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
    const written = this.inFull(type, name)
    if (!this.lines.has(name)) this.lines.set(name, [`is:${written}`])
  }
}

export function client() {
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  }
  const program = ts.createProgram(Object.values(ENTRIES), options)
  const checker = program.getTypeChecker()
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
  const exported = exportsOf(ENTRIES.node).map((symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
  )
  const writer = new TypeWriter(checker, exported)
  for (const symbol of exported) writer.addExport(symbol)
  for (const [platform, file] of Object.entries(ENTRIES)) {
    writer.lines.set(
      `cierzo/client in ${platform}`,
      exportsOf(file)
        .map(({ name }) => name)
        .sort(),
    )
  }
  const { bin, exports } = JSON.parse(readFileSync('package.json', 'utf8'))
  return writer.lines.set('package', [...Object.keys(bin), ...Object.keys(exports)])
}
