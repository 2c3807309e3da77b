// A numbered list of what has changed, which open pages follow. It is in the database, so it covers every process.
import type { Database } from './tables.js'

type ChangeKind = 'conversation' | 'message' | 'faq'

const CHANGES_KEPT = 1000

export type ChangedIds = Record<ChangeKind, number[]>

export async function latestRevision(db: Database): Promise<number> {
  return (await db.selectFrom('change_counter').select('revision').executeTakeFirstOrThrow()).revision
}

/** Locks the counter until the transaction ends. Revisions so commit in order, and a reader never skips one. */
async function advanceCounter(transaction: Database, step: number): Promise<void> {
  await transaction
    .updateTable('change_counter')
    .set((eb) => ({ revision: eb('revision', '+', step) }))
    .where('id', '=', 1)
    .execute()
}

/** A transaction that runs after all others of its kind, so that what it reads stays true while it writes. */
export function exclusively<Result>(db: Database, work: (transaction: Database) => Promise<Result>): Promise<Result> {
  return db.transaction().execute(async (transaction) => {
    await advanceCounter(transaction, 0)
    return work(transaction)
  })
}

/** Call it in the transaction that changes the row. */
export async function recordChange(transaction: Database, kind: ChangeKind, id: number): Promise<void> {
  await advanceCounter(transaction, 1)
  const revision = await latestRevision(transaction)
  await transaction.insertInto('changes').values({ revision, kind, row_id: id }).execute()
  await transaction
    .deleteFrom('changes')
    .where('revision', '=', revision - CHANGES_KEPT)
    .execute()
}

/** What changed after one revision, up to another. `undefined` when the log does not hold all of that. */
export async function changesBetween(db: Database, after: number, upTo: number): Promise<ChangedIds | undefined> {
  const changes = await db
    .selectFrom('changes')
    .select(['kind', 'row_id'])
    .where('revision', '>', after)
    .where('revision', '<=', upTo)
    .execute()
  if (changes.length !== upTo - after) return undefined
  const idsOf = (wanted: ChangeKind): number[] => [
    ...new Set(changes.filter(({ kind }) => kind === wanted).map(({ row_id }) => row_id)),
  ]
  return { conversation: idsOf('conversation'), message: idsOf('message'), faq: idsOf('faq') }
}
