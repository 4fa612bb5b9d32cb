import { existsSync } from 'node:fs'
import { resolve } from 'node:path'

/** A file of the outside reference data, which is not part of the project. */
export function referencePath(file) {
  const path = resolve(process.env.CIERZO_REFERENCE ?? '../shared', file)
  if (!existsSync(path)) throw new Error(`${path} is missing: set CIERZO_REFERENCE to its folder`)
  return path
}
