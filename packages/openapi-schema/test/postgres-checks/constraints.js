import { SchemaGenerator } from '@pair/openapi-schema'
import { describeModel } from '@pair/openapi-schema/internal'
import { ignore, openPostgres } from '../support/databases.js'

const STAY = '[2024-01-01,2024-02-01)'

// Table, rows, the code, the properties.
const CASES = [
  ['members', [{ email: 'GRACE@example.com' }], 'CONFLICT', ['email']],
  ['members', [{ email: 'x', nick: 'grace' }], 'CONFLICT', ['nick']],
  ['members', [{ email: 'x', sponsor_id: 7 }], 'INVALID_FIELDS', ['sponsorId']],
  ['present_members', [{ email: 'grace@example.com' }], 'CONFLICT', ['email']],
  ['present_members', [{ email: 'x', left_at: '2024-01-01' }], 'INVALID_FIELDS', []],
  ['logins', [{ day: '2030-05-06', number: 1 }], 'CONFLICT', ['number', 'day']],
  ['logins', [{ day: '2040-01-01', number: 1 }], 'INVALID_FIELDS', ['day']],
  ['logins', [{ day: '2031-01-01', number: 1, member_id: 7 }], 'INVALID_FIELDS', ['memberId']],
  ['login_flags', [{ day: '2031-01-01', number: 1 }], 'INVALID_FIELDS', ['number', 'day']],
  ['customs', [{ stay: STAY }, { stay: STAY }], 'CONFLICT', ['stay']],
  ['customs', [{ quantity: -1 }], 'INVALID_FIELDS', ['quantity']],
  ['customs', [{ short: null }], 'INVALID_FIELDS', ['short']],
  ['arrays', [{ quantities: '{-1}' }], 'INVALID_FIELDS', ['quantities']],
]

export async function constraints(t, { url }) {
  const { db } = openPostgres(t, url)
  const generator = new SchemaGenerator({ db, onWarning: ignore })
  const thrownBy = (promise, rethrow) => promise.catch(rethrow).catch((error) => error)

  for (const [table, rows, code, names] of CASES) {
    const { rethrow } = await generator.codec(table)
    // In a transaction, since a deferred key fails only at COMMIT.
    const write = db.transaction().execute((db) => db.insertInto(table).values(rows).execute())
    const error = await thrownBy(write, rethrow)
    t.strictSame([error.code, Object.keys(error.extra.errors)], [code, names], `${table}: ${JSON.stringify(rows)}`)
    t.notMatch(JSON.stringify(error), /grace|20\d\d/i)
  }

  const members = await generator.codec('members')
  const rekeyed = await thrownBy(db.updateTable('members').set({ id: 2 }).execute(), members.rethrow)
  t.equal(rekeyed.code, 'CONFLICT', 'a key that another table refers to cannot change')

  const { codec, rethrow } = await describeModel(generator, 'customs')
  const badRange = db.insertInto('customs').values({ seats: 'many' }).execute()
  t.equal((await thrownBy(badRange, codec.rethrow)).code, '22P02', 'a bad value breaks no constraint')
  t.equal(
    (await thrownBy(badRange, (error) => rethrow(error, new Set()))).code,
    'INVALID_FIELDS',
    'but a resource answers it too',
  )
}
