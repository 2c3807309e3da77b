import { hash } from 'node:crypto'
import { messageOf, TimeoutError } from '@pair/core/errors'
import type { Log } from '@pair/core/logging'
import { type Database, placeholders, purgeExpired, type Row, TableSet } from '@pair/core/sql'
import type { Answer, Command, Driver } from './driver.js'
import { RATE_LIMITS, StoredLog } from './sql-table.js'
import { monotonicMs } from './store.js'

interface Batch {
  commands: Command[]
  deadline: number
  resolve(answers: Answer[][]): void
  reject(error: unknown): void
}

type Query = (text: string, parameters?: unknown[]) => Promise<{ rows: Row[] }>

/** A transaction takes no more batches once it has this many commands. */
const FULL_TRANSACTION = 200
/** A transaction this old may be on a connection that is dead, but not closed. One more may then run beside it. */
const STALLED_MS = 3000
const PURGE_EVERY_MS = 60_000

/** Does to `logs`, one for each of the command's charges, what the command says. */
function apply({ action, charges, hit }: Command, logs: StoredLog[], now: number): Answer[] {
  const pairs = charges.map((charge, index) => ({ charge, log: logs[index] as StoredLog }))
  for (const { charge, log } of pairs) log.expire(now, charge.windowMs)
  const allFit = pairs.every(({ charge, log }) => log.fits(charge))
  return pairs.flatMap(({ charge, log }): Answer | [] => {
    if (action === 'refund') {
      const isHeld = !hit || (hit.generation === log.generation && hit.time > now - charge.windowMs)
      if (isHeld) log.remove(hit?.time ?? Infinity, charge.cost)
      return []
    }
    if (action === 'peek' || (!allFit && log.fits(charge))) return log.usage(charge, now)
    const answer: Answer = log.attempt(charge, now)
    if (allFit) answer.hit = { time: now, generation: log.generation }
    return answer
  })
}

/**
 * Runs one transaction at a time, for all the batches that have come meanwhile, so a flood takes one connection. It
 * locks their rows, reads them with the database's time, decides here, and writes them back.
 */
export class SqlDriver implements Driver {
  readonly kind = 'sql'
  readonly subject = 'The database'
  /** It includes the wait for a connection of the app's pool. */
  readonly defaultTimeoutMs = 2000
  readonly isSharded = false
  readonly isDisconnected = false
  readonly #database: Database
  readonly #table: string
  readonly #tables: TableSet
  readonly #log: Log
  readonly #running = new Set<{ startedAt: number }>()
  #waiting: Batch[] = []
  #nextPurgeAt = monotonicMs() + PURGE_EVERY_MS

  constructor(database: Database, log: Log) {
    this.#database = database
    this.#table = database.table(RATE_LIMITS.name)
    this.#tables = new TableSet(database, [RATE_LIMITS], '@pair/throttle')
    this.#log = log
  }

  ready(log: Log): Promise<void> {
    return this.#tables.boot(log)
  }

  run(commands: Command[], deadline: number): Promise<Answer[][]> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ commands, deadline, resolve, reject })
      void this.#runNext()
    })
  }

  async #runNext(): Promise<void> {
    const now = monotonicMs()
    // Nobody waits for these any more, and running them would count their attempts a second time.
    for (const { deadline, reject } of this.#waiting) {
      if (deadline < now) reject(new TimeoutError('The database did not get to this attempt in time'))
    }
    this.#waiting = this.#waiting.filter(({ deadline }) => deadline >= now)
    const [current, second] = this.#running
    if (this.#waiting.length === 0 || second || (current && now - current.startedAt < STALLED_MS)) return

    const batches: Batch[] = []
    const commands: Command[] = []
    while (this.#waiting.length > 0 && commands.length < FULL_TRANSACTION) {
      const batch = this.#waiting.shift() as Batch
      batches.push(batch)
      commands.push(...batch.commands)
    }
    const transaction = { startedAt: now }
    this.#running.add(transaction)
    try {
      const answers = await this.#transact(commands)
      for (const batch of batches) batch.resolve(answers.splice(0, batch.commands.length))
      if (now >= this.#nextPurgeAt) void this.#purge()
    } catch (error) {
      for (const batch of batches) batch.reject(error)
    }
    this.#running.delete(transaction)
    void this.#runNext()
  }

  async #transact(commands: Command[]): Promise<Answer[][]> {
    const database = this.#database
    const ids = commands.map(({ keys }) => keys.map((key) => hash('sha256', key, 'base64url')))
    // In one order in every process, so that they wait for each other and do not deadlock.
    const changing = new Set(ids.flatMap((each, index) => (commands[index]?.action === 'peek' ? [] : each)).sort())
    await this.#tables.ready()
    if (changing.size === 0) return this.#decide(commands, ids, changing, database.query.bind(database))

    const { name, upsert } = database.dialect
    // An upsert that changes nothing locks a row, whether or not it exists. With `where false` PostgreSQL writes no copy.
    const lock = `insert into ${this.#table} (id, expires_at) values ${placeholders(changing, '(?, 0)')}
      ${upsert('id', ['id'])} ${name === 'mysql' ? '' : 'where false'}`
    let tries = 0
    return database.transaction(async (trx) => {
      const query: Query = (text, parameters) => database.query(text, parameters, trx)
      // Where a stricter level is the default, a busy key would conflict again and again.
      if (name === 'postgres' && tries++ > 0) await query('set transaction isolation level read committed')
      await query(lock, [...changing])
      return this.#decide(commands, ids, changing, query)
    })
  }

  async #decide(commands: Command[], ids: string[][], changing: Set<string>, query: Query): Promise<Answer[][]> {
    const { nowMs, upsert } = this.#database.dialect
    const all = [...new Set(ids.flat())]
    const select = `select id, state, ${nowMs} as now_ms from ${this.#table} where id in (${placeholders(all)})`
    const { rows } = await query(select, all)
    // Without a row there is no hit to measure.
    const now = Number(rows[0]?.now_ms ?? 0)
    const states = new Map(
      rows.map(({ id, state }) => [String(id), state ? Buffer.from(state as Buffer).toString() : null]),
    )
    const logs = new Map(all.map((id) => [id, new StoredLog(id, states.get(id) ?? null)]))

    const answers = commands.map((command, index) => {
      const own = ids[index] as string[]
      if (command.action !== 'clear')
        return apply(
          command,
          own.map((id) => logs.get(id) as StoredLog),
          now,
        )
      for (const id of own) logs.set(id, new StoredLog(id, null))
      return []
    })

    const changed = [...changing].flatMap((id) => {
      const { state, expiresAt } = logs.get(id) as StoredLog
      return state === states.get(id) ? [] : [[id, state && Buffer.from(state), expiresAt]]
    })
    if (changed.length === 0) return answers
    const insert = `insert into ${this.#table} (id, state, expires_at) values ${placeholders(changed, '(?, ?, ?)')}`
    await query(`${insert} ${upsert('id', ['state', 'expires_at'])}`, changed.flat())
    return answers
  }

  /** It follows use and needs no timer, so a hook or a limiter has nothing to close. */
  async #purge(): Promise<void> {
    this.#nextPurgeAt = Infinity
    await purgeExpired(this.#database, RATE_LIMITS.name).catch((error) =>
      this.#log.warn({ cause: messageOf(error) }, `@pair/throttle: could not purge the table ${RATE_LIMITS.name}`),
    )
    this.#nextPurgeAt = monotonicMs() + PURGE_EVERY_MS
  }
}
