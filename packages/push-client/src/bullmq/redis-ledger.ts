import { type RedisConnection, redisFailedList } from '@pair/core/jobs'
import type { Ticket } from './jobs.js'
import { HOLD_ID_MS, KEEP_ENDED_MS, KEEP_OPEN_MS, type Ledger, type LedgerEntry, type Lists } from './ledger.js'

// A job's entry is the hash `status:<id>`. `open` has the unfinished jobs by when they are due, and `key:<hash>` the id
// of the job that has that key. A full Redis lets a script go on once it has written, and never refuses PEXPIRE.
const COMMON = `
local prefix, jobId, run, now = ARGV[1], ARGV[2], ARGV[3], tonumber(ARGV[4])
local entry, open = prefix .. 'status:' .. jobId, prefix .. 'open'
local function has(field) return redis.call('hexists', entry, field) == 1 end
local function keepFrom(time) redis.call('pexpire', entry, math.max(time - now, 0) + ${KEEP_OPEN_MS}) end
local function takeOver()
  local current, endedAt = unpack(redis.call('hmget', entry, 'run', 'endedAt'))
  if current == run then return true end
  if has('started') and (not endedAt or tonumber(endedAt) > now - ${HOLD_ID_MS}) then return false end
  redis.call('del', entry)
  redis.call('hset', entry, 'run', run)
  keepFrom(now)
  return true
end
local function dropKey()
  local key = redis.call('hget', entry, 'key')
  if key and redis.call('get', prefix .. 'key:' .. key) == jobId then redis.call('del', prefix .. 'key:' .. key) end
end`

const OPEN = `${COMMON}
local dueAt, key = tonumber(ARGV[5]), ARGV[6]
if not takeOver() or redis.call('hsetnx', entry, 'opened', 1) == 0 then return {0} end
if has('endedAt') or has('cancelled') then return {1} end
redis.call('zadd', open, ARGV[5], jobId)
keepFrom(dueAt)
if key == '' then return {1} end
local previous = redis.call('get', prefix .. 'key:' .. key)
redis.call('set', prefix .. 'key:' .. key, jobId, 'px', redis.call('pttl', entry))
redis.call('hset', entry, 'key', key)
if not previous or redis.call('zrem', open, previous) == 0 then return {1} end
redis.call('hset', prefix .. 'status:' .. previous, 'cancelled', 1)
return {1, previous}`

const START = `${COMMON}
if not takeOver() or has('endedAt') or has('cancelled') then return 0 end
keepFrom(now)
redis.call('hset', entry, 'started', 1)
redis.call('zadd', open, ARGV[5], jobId)
return 1`

const CANCEL = `${COMMON}
if not takeOver() then return 'done' end
dropKey()
if has('endedAt') and not has('cancelled') then return 'done' end
redis.call('zrem', open, jobId)
redis.call('hset', entry, 'cancelled', 1)
return has('started') and 'running' or 'scheduled'`

const RELEASE = `${COMMON}
if redis.call('hget', entry, 'run') == run and has('cancelled') then redis.call('pexpire', entry, ${KEEP_ENDED_MS}) end`

const RECORD = `${COMMON}
local part, totals, parts, failure, replacesFailure = 'part:' .. ARGV[5], ARGV[6], ARGV[7], ARGV[8], ARGV[9] == 'true'
if (redis.call('hget', entry, 'run') or run) ~= run then return end
local after, before = cjson.decode(totals), cjson.decode(redis.call('hget', entry, part) or '[0,0,0,0]')
if before[4] == 1 then return end
keepFrom(now)
for index, field in ipairs({ 'sent', 'gone', 'failed', 'closed' }) do
  redis.call('hincrby', entry, field, after[index] - before[index])
end
redis.call('hset', entry, 'run', run, part, totals)
if parts ~= '' then redis.call('hset', entry, 'parts', parts) end
if failure ~= '' then redis.call(replacesFailure and 'hset' or 'hsetnx', entry, 'failure', failure) end
local closed, all, fields, failed = unpack(redis.call('hmget', entry, 'closed', 'parts', 'failure', 'failed'))
if not all or tonumber(closed) < tonumber(all) then return keepFrom(now) end
if fields and not has('cancelled') then
  redis.call('xadd', prefix .. 'failed', '*', 'failed', failed, unpack(cjson.decode(fields)))
else
  dropKey()
end
redis.call('hdel', entry, 'failure')
redis.call('hset', entry, 'endedAt', ARGV[4])
redis.call('zrem', open, jobId)
redis.call('pexpire', entry, ${KEEP_ENDED_MS})`

function redisLists({ client }: RedisConnection, prefix: string): Lists {
  return {
    async write(list, field, text, keepMs) {
      await Promise.all([client.hset(prefix + list, field, text), client.pexpire(prefix + list, keepMs)])
    },
    keepFor: async (list, keepMs) => void (await client.pexpire(prefix + list, keepMs)),
    read: (list, field) => client.hget(prefix + list, field),
    fields: (list) => client.hkeys(prefix + list),
    remove: async (list) => void (await client.unlink(prefix + list)),
  }
}

export function redisLedger(connection: RedisConnection): Ledger {
  const { client } = connection
  const prefix = `${connection.bullPrefix}:${connection.name}:pair-`
  const run = (script: string, { jobId, run }: Ticket, ...args: (string | number)[]): Promise<unknown> =>
    client.eval(script, 0, prefix, jobId, run, Date.now(), ...args)

  async function read(jobId: string): Promise<LedgerEntry | undefined> {
    const fields = ['run', 'started', 'cancelled', 'endedAt', 'sent', 'gone', 'failed']
    const values = await client.hmget(`${prefix}status:${jobId}`, ...fields)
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

  return {
    failed: redisFailedList(connection, `${prefix}failed`),
    lists: redisLists(connection, `${prefix}users:`),
    async open(ticket, dueAt, key = '') {
      const [isNew, replaced = null] = (await run(OPEN, ticket, dueAt, key)) as [number, string?]
      return { isNew: isNew === 1, replaced }
    },
    start: async (ticket, dueAt) => (await run(START, ticket, dueAt)) === 1,
    async isWanted({ jobId, run }, partId) {
      const [current, cancelled, part] = await client.hmget(
        `${prefix}status:${jobId}`,
        'run',
        'cancelled',
        `part:${partId}`,
      )
      return Number(current ?? run) === run && !cancelled && JSON.parse(part ?? '[]')[3] !== 1
    },
    async record({ ticket, partId, counts: { sent, gone, failed }, closed, parts, failure }) {
      const totals = JSON.stringify([sent, gone, failed, Number(closed)])
      const fields = failure ? JSON.stringify(failure.fields) : ''
      await run(RECORD, ticket, partId, totals, parts ?? '', fields, String(failure?.mayHaveSucceeded))
    },
    cancel: async (ticket) => (await run(CANCEL, ticket)) as 'scheduled' | 'running' | 'done',
    release: async (ticket) => void (await run(RELEASE, ticket)),
    read,
    findByKey: (key) => client.get(`${prefix}key:${key}`),
    async countWaiting() {
      const [open, now] = [`${prefix}open`, Date.now()]
      const [, waiting, oldest] = await Promise.all([
        // Their entries have expired.
        client.zremrangebyscore(open, '-inf', now - KEEP_OPEN_MS),
        client.zcount(open, '-inf', now),
        client.zrange(open, '0', '0', 'WITHSCORES'),
      ])
      return { waiting, oldestWaitingSeconds: Math.max(0, now - Number(oldest.flat()[1] ?? now)) / 1000 }
    },
  }
}
