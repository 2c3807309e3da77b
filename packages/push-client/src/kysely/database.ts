import { setTimeout as sleep } from 'node:timers/promises'
import { InvalidOptionError } from '@pair/core/errors'
import type { Kysely } from 'kysely'
import { OWNER } from '../owner.js'
import type { Dialect } from './dialects/dialect.js'
import { dialectOf } from './dialects/index.js'
import type { Tables } from './table.js'

export interface OpenDatabase {
  dialect: Dialect
  /** Runs statements that are safe to repeat, and gets them past a lock conflict. */
  run<T>(statements: () => Promise<T>): Promise<T>
}

const MAX_TRIES = 10

export function openDatabase<DB>(given: Kysely<DB>): OpenDatabase {
  if (typeof given?.withoutPlugins !== 'function') throw new InvalidOptionError(`${OWNER}: expected a Kysely instance`)
  const dialect = dialectOf(given as unknown as Kysely<Tables>)
  // A conflict undoes all of a caller's transaction, so only the caller can try again.
  const maxTries = given.isTransaction ? 1 : MAX_TRIES
  let isPrepared = false

  async function run<T>(statements: () => Promise<T>): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        if (!isPrepared) await dialect.prepare?.()
        isPrepared = true
        return await statements()
      } catch (thrown) {
        const error = thrown as NodeJS.ErrnoException
        if (tries === maxTries || !dialect.isLockConflict(error)) {
          // Not as `cause`: a driver's error holds the statement or the row, with the endpoint and its keys.
          throw Object.assign(new Error(`${OWNER}: ${error.message || error.code}`), { code: error.code })
        }
        await sleep(Math.random() * 2 ** tries * 5)
      }
    }
  }
  return { dialect, run }
}
