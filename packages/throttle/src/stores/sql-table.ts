import { randomInt } from 'node:crypto'
import type { Table } from '@pair/core/sql'
import { HitLog } from './hit-log.js'

/** One row for each key of each window. `state` is NULL while the key has no hits and no block. */
export const RATE_LIMITS: Table = {
  name: 'pair_rate_limits',
  columns: ({ ascii, bytes }) => [`id ${ascii} not null primary key`, `state ${bytes}`, 'expires_at bigint not null'],
  indexes: { expires_at: 'expires_at' },
}

/** `expires_at` moves in steps of this, so that most hits leave its index alone. */
const EXPIRY_STEP_MS = 60_000

/** The column `state`, as JSON. Times are the database's, in Unix milliseconds. */
interface State {
  /** New after each clear, so that the refund of an earlier hit takes nothing. */
  generation: number
  block?: HitLog['block']
  /** Two numbers for each group of hits, oldest first: its time less that of the group before, and its cost. */
  hits: number[]
}

/** A key's hits, as read from its row. */
export class StoredLog extends HitLog {
  readonly generation: number

  constructor(id: string, state: string | null) {
    super(id, 0)
    const { generation = randomInt(2 ** 32), block, hits = [] }: Partial<State> = JSON.parse(state ?? '{}')
    this.generation = generation
    this.block = block
    for (let index = 0, time = 0; index < hits.length; index += 2) {
      time += hits[index] as number
      this.add(time, hits[index + 1] as number, 1)
    }
  }

  get state(): string | null {
    if (this.used === 0 && !this.block) return null
    const hits = this.groups().map((value, index, all) => (index % 2 ? value : value - (all[index - 2] ?? 0)))
    return JSON.stringify({ generation: this.generation, block: this.block, hits } satisfies State)
  }

  get expiresAt(): number {
    const end = Math.max(this.used > 0 ? (this.freedAt(this.used) as number) : 0, this.block?.until ?? 0)
    return Math.ceil(end / EXPIRY_STEP_MS) * EXPIRY_STEP_MS
  }
}
