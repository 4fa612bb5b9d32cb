/** Ends a switch: the compiler names a forgotten case, and a later release's is not passed over. */
export function throwUnknown(what: string, value: never): never {
  throw new Error(`This version of Cierzo has no such ${what}: ${JSON.stringify(value)}`)
}
