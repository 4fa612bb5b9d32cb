// What the routes that page through the journal's history share.
import { z } from 'zod'
import type { HistoryEntry, HistoryQuery } from '../../persistence/history/query.js'
import { cursor, limit, more } from './paging.js'
import type { Call } from './route.js'
import { time } from './values.js'

export const historyPaging = {
  since: time.optional(),
  until: time.optional().describe('not included'),
  order: z.enum(['oldest', 'newest']).default('oldest').describe('which come first'),
  cursor,
  limit: limit(),
}

export function historyPage<Entry extends z.ZodType>(
  entry: Entry,
): z.ZodObject<{ entries: z.ZodArray<Entry>; next: z.ZodInt; more: z.ZodBoolean }> {
  const next = z.int().describe('the cursor of the following page, now or later')
  return z.object({ entries: z.array(entry), next, more })
}

export async function readHistory<View>(
  { services }: Call,
  query: HistoryQuery,
  view: (entry: HistoryEntry) => View[],
): Promise<{ entries: View[]; next: number; more: boolean }> {
  const page = await services.history.page(query)
  return { ...page, entries: page.entries.flatMap(view) }
}
