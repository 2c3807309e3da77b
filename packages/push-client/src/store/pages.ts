import { setImmediate as nextTurn } from 'node:timers/promises'
import type { PageQuery, PushStore, StoredSubscription } from './push-store.js'

/** Walks the store by key, holding one page at a time. */
export async function* pages(store: PushStore, query: PageQuery): AsyncGenerator<StoredSubscription[]> {
  let { after } = query
  while (true) {
    const page = await store.page({ ...query, after })
    if (page.length > 0) yield page
    after = page.at(-1)?.id
    if (page.length < query.limit || after === query.upTo) return
    // The memory store and SQLite answer without I/O, and would otherwise keep the event loop to themselves.
    await nextTurn()
  }
}
