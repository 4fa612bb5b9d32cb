// The record of what users may rely on. A line is `subject: fact fact …`, and a fact is one of:
//   name:type    it has that type; `name?` may be left out, and `(…)` gives its default
//   name:…=a|b   it is one of these words, to which more may be added
//   name         it exists
import { readFileSync } from 'node:fs'

export const pathOf = (part) => `test/surface/recorded/${part}.txt`

/** A choice of types. A list of words sorts last, where it can grow. */
export const either = (types) => [...new Set(types)].sort().join('/')

export function writeLines(lines) {
  return [...lines]
    .map(([subject, facts]) => `${[`${subject}:`, ...facts].join(' ')}\n`)
    .sort()
    .join('')
}

export function readLines(text) {
  const lines = [...text.matchAll(/^(.+?):(?: (.+))?$/gm)]
  return new Map(lines.map(([, subject, facts]) => [subject, facts?.split(' ') ?? []]))
}

export const recorded = (part) => readLines(readFileSync(pathOf(part), 'utf8'))

const nameOf = (fact) => /^[^?:=(]*/.exec(fact)[0]
const isRequired = (fact) => fact[nameOf(fact).length] !== '?'

function keeps(now, before) {
  const [[name, words], [oldName, oldWords]] = [now, before].map((fact) => fact.split('='))
  if (words === undefined || oldWords === undefined) return now === before
  return name === oldName && oldWords.split('|').every((word) => words.split('|').includes(word))
}

/** What would break a program that was written against `before`. */
export function breaches(before, now) {
  return [...before].flatMap(([subject, oldFacts]) => {
    const facts = now.get(subject)
    if (facts === undefined) return [`${subject}: gone`]
    const lost = oldFacts.filter((old) => !facts.some((fact) => keeps(fact, old)))
    const oldNames = oldFacts.map(nameOf)
    const demanded = / takes\b/.test(subject)
      ? facts.filter((fact) => isRequired(fact) && !oldNames.includes(nameOf(fact)))
      : []
    return [
      ...lost.map((old) => {
        const changed = facts.find((fact) => nameOf(fact) === nameOf(old))
        return `${subject}: ${old} is ${changed ? `now ${changed}` : 'gone'}`
      }),
      ...demanded.map((fact) => `${subject}: ${fact} is new and required`),
    ]
  })
}
