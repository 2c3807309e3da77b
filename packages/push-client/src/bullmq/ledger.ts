import type { Connection } from '@pair/core/jobs'
import type { Job } from 'bullmq'
import type { PushCounts } from '../sender/result.js'
import { type PushJob, type Ticket, ticketOf } from './jobs.js'

export interface LedgerEntry extends PushCounts {
  run: number
  started: boolean
  cancelled: boolean
  endedAt: number | undefined
}

export const KEEP_ENDED_SECONDS = 24 * 3600
// Longer than any job waits, or a cancelled one would go on. Renewed with each write.
const KEEP_OPEN_SECONDS = 30 * 24 * 3600

// Each script gets the entry's key, and the run as its first argument.
const RESET_FOR_NEW_RUN = `
local key = KEYS[1]
if redis.call('hget', key, 'run') ~= ARGV[1] then
  redis.call('del', key)
  redis.call('hset', key, 'run', ARGV[1])
  redis.call('expire', key, ${KEEP_OPEN_SECONDS})
end`

const START = `${RESET_FOR_NEW_RUN}
if redis.call('hexists', key, 'cancelled') == 1 then return 'cancelled' end
redis.call('hset', key, 'started', 1)
return 'started'`

const CANCEL = `${RESET_FOR_NEW_RUN}
if redis.call('hexists', key, 'endedAt') == 1 and redis.call('hexists', key, 'cancelled') == 0 then return 'done' end
redis.call('hset', key, 'cancelled', 1)
return redis.call('hexists', key, 'started') == 1 and 'running' or 'scheduled'`

const RELEASE = `
if redis.call('hget', KEYS[1], 'run') == ARGV[1] and redis.call('hexists', KEYS[1], 'cancelled') == 1 then
  redis.call('hset', KEYS[1], 'run', 0)
  redis.call('expire', KEYS[1], ${KEEP_ENDED_SECONDS})
end`

// A part reports its totals, and only the difference is added: one that runs twice after a crash is counted once.
const RECORD = `
local key, part = KEYS[1], 'part:' .. ARGV[2]
if (redis.call('hget', key, 'run') or ARGV[1]) ~= ARGV[1] then return end
local now, before = cjson.decode(ARGV[3]), cjson.decode(redis.call('hget', key, part) or '[0,0,0,0]')
if now[4] < before[4] then return end
for index, field in ipairs({ 'sent', 'gone', 'failed', 'closed' }) do
  redis.call('hincrby', key, field, now[index] - before[index])
end
redis.call('hset', key, 'run', ARGV[1], part, ARGV[3])
if ARGV[4] ~= '' then redis.call('hset', key, 'parts', ARGV[4]) end
local closed, parts = unpack(redis.call('hmget', key, 'closed', 'parts'))
local ended = parts and tonumber(closed) >= tonumber(parts)
if ended then redis.call('hset', key, 'endedAt', ARGV[5]) end
redis.call('expire', key, ended and ${KEEP_ENDED_SECONDS} or ${KEEP_OPEN_SECONDS})`

/** What BullMQ does not know of a job: its counts over all of its parts, and whether it was cancelled. */
export class Ledger {
  readonly #connection: Connection

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** For the job that the app queued. Resolves to `false` if it was cancelled. */
  async start(ticket: Ticket): Promise<boolean> {
    return (await this.#run(START, ticket)) === 'started'
  }

  /** Resolves to the state that the job was in. One that is done stays so. */
  async cancel(ticket: Ticket): Promise<'scheduled' | 'running' | 'done'> {
    return (await this.#run(CANCEL, ticket)) as 'scheduled' | 'running' | 'done'
  }

  /** For a cancelled job that has left the queue, so that no later job with its id is taken for it. */
  async release(ticket: Ticket): Promise<void> {
    await this.#run(RELEASE, ticket)
  }

  /** A part of an earlier run counts as cancelled too. */
  async isCancelled(ticket: Ticket): Promise<boolean> {
    const entry = await this.read(ticket.jobId)
    return entry !== undefined && (entry.cancelled || entry.run !== ticket.run)
  }

  /** `counts` are the part's totals so far. A part that is `closed` will not run again. */
  async record(part: Job<PushJob>, { sent, gone, failed }: PushCounts, state: 'open' | 'closed'): Promise<void> {
    const totals = JSON.stringify([sent, gone, failed, state === 'closed' ? 1 : 0])
    const parts = part.data.ticket ? (part.data.parts ?? '') : 1
    await this.#run(RECORD, ticketOf(part), String(part.id), totals, parts, Date.now())
  }

  async read(jobId: string): Promise<LedgerEntry | undefined> {
    const fields = ['run', 'started', 'cancelled', 'endedAt', 'sent', 'gone', 'failed']
    const values = await this.#connection.client.hmget(this.#keyOf(jobId), ...fields)
    if (values[0] === null) return undefined
    const [run = 0, started, cancelled, endedAt, sent = 0, gone = 0, failed = 0] = values.map(Number)
    return {
      run,
      started: started === 1,
      cancelled: cancelled === 1,
      endedAt: endedAt || undefined,
      sent,
      gone,
      failed,
    }
  }

  #run(script: string, { jobId, run }: Ticket, ...args: (string | number)[]): Promise<unknown> {
    return this.#connection.client.eval(script, 1, this.#keyOf(jobId), run, ...args)
  }

  #keyOf(jobId: string): string {
    return `${this.#connection.bullOptions.prefix}:${this.#connection.name}:pair-status:${jobId}`
  }
}
