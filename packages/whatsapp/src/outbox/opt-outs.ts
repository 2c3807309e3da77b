import { type Database, placeholders } from '@pair/core/sql'
import type { JsonObject } from '../json.js'
import { unlessIdExists } from './sql.js'
import { hashOf, OPT_OUTS } from './tables.js'

/** Country codes have one, two or three digits, and none is the start of another. Italy's numbers keep their 0. */
const TRUNK_ZERO = /^(?!39)([17]|2[07]|3[0-46]|4[013-9]|5[1-8]|6[0-6]|8[1246]|9[0-58]|\d{3})(0?)/
/** A mobile number in Mexico, Argentina or Brazil is written with or without one digit, even by Meta. */
const OPTIONAL_DIGIT = /^(?:(52)1(?=\d{10}$)|(54)9(?=\d{10}$)|(55\d\d)9(?=[6-9]\d{7}$))/

/** One value for a recipient, however their number is written. It is stored, so it never changes. */
export function recipientKey({ to, recipient, recipient_type: type }: JsonObject): string {
  if (type === 'group') return hashOf('group', String(to))
  if (!to) return hashOf('user', String(recipient))
  return hashOf('phone', String(to).slice(1).replace(TRUNK_ZERO, '$1').replace(OPTIONAL_DIGIT, '$1$2$3'))
}

/** Who wants no campaigns from which business number. Recipients are given by `recipientKey`. */
export class OptOuts {
  readonly #database: Database
  readonly #table: string

  constructor(database: Database) {
    this.#database = database
    this.#table = database.table(OPT_OUTS.name)
  }

  /** `seconds` is when the customer said so, by Meta's clock: an older word that arrives late changes nothing. */
  async set(sender: string, recipients: string[], isOptedOut: boolean, seconds?: unknown): Promise<void> {
    const now = Date.now() / 1000
    const changedAt = Math.floor(Math.min(Number(seconds) > 0 ? Number(seconds) : now, now)) * 1000
    for (const recipient of recipients) {
      const values = [Number(isOptedOut), changedAt, hashOf(sender, recipient)]
      const insert = `insert into ${this.#table} (opted_out, changed_at, id) values (?, ?, ?)`
      await this.#database.query(`${insert} ${unlessIdExists(this.#database)}`, values)
      const update = `update ${this.#table} set opted_out = ?, changed_at = ? where id = ? and changed_at <= ?`
      await this.#database.query(update, [...values, changedAt])
    }
  }

  /** Those of `recipients` who have opted out. */
  async among(sender: string, recipients: string[]): Promise<string[]> {
    if (recipients.length === 0) return []
    const ids = recipients.map((recipient) => hashOf(sender, recipient))
    const select = `select id from ${this.#table} where opted_out = 1 and id in (${placeholders(ids)})`
    const found = new Set((await this.#database.query(select, ids)).rows.map(({ id }) => id))
    return recipients.filter((_, index) => found.has(ids[index]))
  }
}
