import type { Kysely } from 'kysely'
import type { DB } from '../model-types.js'

export type Database = Kysely<DB>

export type DialectName = 'mysql' | 'postgres' | 'sqlite'

/** Cuts text to fit its column, and replaces the characters that some databases refuse. */
export function storable(text: string, maxLength = 255): string {
  return text.slice(0, maxLength).replace(/\0|\p{Surrogate}/gu, '\ufffd')
}
