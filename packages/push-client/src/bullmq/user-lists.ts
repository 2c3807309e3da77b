import type { Connection } from '@pair/core/jobs'
import type { Batch } from '../sender/audience.js'
import type { Groups } from './jobs.js'

const STAGING_MS = 24 * 3_600_000
const KEEP_AFTER_DUE_MS = 30 * 24 * 3_600_000

function toGroups(batch: Batch): Groups {
  const groups = new Map<string, string[]>()
  for (const [userId, bytes] of batch) {
    const payload = bytes.toString()
    if (!groups.get(payload)?.push(userId)) groups.set(payload, [userId])
  }
  return [...groups]
}

/** The users of a `sendToUsers` wait here until all have been read, so that a call which fails sends to nobody. */
export class UserLists {
  readonly #connection: Connection

  constructor(connection: Connection) {
    this.#connection = connection
  }

  async write(list: string, index: number, batch: Batch): Promise<void> {
    const [{ client }, key] = [this.#connection, this.#keyOf(list)]
    // It expires, in case this process dies before it has queued the job.
    await Promise.all([client.hset(key, index, JSON.stringify(toGroups(batch))), client.pexpire(key, STAGING_MS)])
  }

  async keepFor(list: string, delayMs: number): Promise<void> {
    await this.#connection.client.pexpire(this.#keyOf(list), delayMs + KEEP_AFTER_DUE_MS)
  }

  async read(list: string, index: number): Promise<Groups> {
    const text = await this.#connection.client.hget(this.#keyOf(list), String(index))
    if (text === null) throw new Error('The list of users is no longer in Redis')
    return JSON.parse(text)
  }

  async remove(list: string): Promise<void> {
    await this.#connection.client.unlink(this.#keyOf(list))
  }

  #keyOf(list: string): string {
    return `${this.#connection.bullOptions.prefix}:${this.#connection.name}:pair-users:${list}`
  }
}
