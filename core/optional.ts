/** The named fields, each of which may be left out. */
export type Optional<Fields> = { readonly [Key in keyof Fields]?: Fields[Key] | undefined }

/** Drops what is unset, so that spreading the rest overwrites nothing else. */
export function given<Fields extends object>(fields: Optional<Fields>): Partial<Fields> {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined)
  return Object.fromEntries(entries) as Partial<Fields>
}
