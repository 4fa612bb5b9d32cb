// Every list pages in one way: it takes `cursor` and `limit`, and gives `next` and `more`.
import { z } from 'zod'
import { name } from './values.js'

export const MOST_A_PAGE = 1000
const CURSOR = 'the value of next in the previous page'

export const cursor = z.int().min(0).optional().describe(CURSOR)
export const nameCursor = name.optional().describe(CURSOR)

export function limit(usual = 100): z.ZodDefault<z.ZodInt> {
  return z.int().min(1).max(MOST_A_PAGE).default(usual).describe('the most that a page holds')
}

export const more = z.boolean().describe('whether to ask again, even after an empty page')
const NEXT = 'the cursor of the following page, if there is one'
export const pageEnd = { next: z.int().nullable().describe(NEXT), more }
export const namePageEnd = { next: z.string().nullable().describe(NEXT), more }

export interface Page<Item, Key> {
  readonly items: Item[]
  readonly next: Key | null
  readonly more: boolean
}

/**
 * One page of what is in memory, in order of a key that is unique. The cursor is the last key
 * given, so that items that come or go between two pages shift no other.
 */
export function pageBy<Item, Key extends number | string>(
  all: Iterable<Item>,
  keyOf: (item: Item) => Key,
  { cursor, limit }: { readonly cursor?: Key | undefined; readonly limit: number },
): Page<Item, Key> {
  const later = [...all].filter((item) => cursor === undefined || keyOf(item) > cursor)
  later.sort((first, second) => (keyOf(first) < keyOf(second) ? -1 : 1))
  const more = later.length > limit
  return { items: later.slice(0, limit), next: more ? keyOf(later[limit - 1]) : null, more }
}
