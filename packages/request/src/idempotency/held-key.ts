import type { Claim, KeyedReply, KeyedWork } from '@pair/core/claims'
import { ApiError, InvalidStateError, LeaseLostError } from '@pair/core/errors'
import { type StoredReply, withoutBody } from './stored-reply.js'
import type { Upload } from './upload.js'

/** How long a repeat waits for the reply of a request that has only just committed. */
export const REPLY_WAIT_MS = 1000

const COMMITTED: StoredReply = { version: 2, headers: {} }

export function stillRunning(): ApiError {
  const detail = 'A request with this idempotency key is still running'
  return new ApiError('CONFLICT', { detail }, { headers: { 'retry-after': '1' } })
}

/** The key of a request whose handler runs: it is recorded, freed, or marked as used in the handler's own commit. */
export class HeldKey implements KeyedWork {
  readonly #claim: Claim
  readonly #upload: Upload | undefined
  readonly #mayKeep: (bytes: number) => boolean
  #isInTransaction = false
  /** What a commit has recorded. */
  #committed: StoredReply | undefined

  constructor(claim: Claim, upload: Upload | undefined, mayKeep: (bytes: number) => boolean) {
    this.#claim = claim
    this.#upload = upload
    this.#mayKeep = mayKeep
  }

  async record(reply: StoredReply): Promise<void> {
    // A body from the commit has already been counted against the caller's quota.
    const hasBody = this.#committed?.body !== undefined
    const kept = hasBody ? (reply.body === undefined ? this.#committed : reply) : this.#withinQuota(reply)
    await this.#claim.complete(this.#serialize(kept as StoredReply))
  }

  /** For a handler that failed. Work that it has committed must not run again. */
  async release(): Promise<void> {
    await (this.#committed ? this.#claim.complete(this.#serialize(this.#committed)) : this.#claim.release())
  }

  isKeptIn: KeyedWork['isKeptIn'] = async (database) => (await this.#claim.sql?.isKeptIn(database)) ?? false

  transaction: KeyedWork['transaction'] = async (database, work, { replyOf, ...options } = {}) => {
    const { sql } = this.#claim
    if (!sql || this.#isInTransaction || this.#committed) {
      throw new InvalidStateError(
        '@pair/request: a key is marked in one transaction, so a request must make all of its writes in that one',
      )
    }
    let stored = COMMITTED
    const resultOf = (value: Awaited<ReturnType<typeof work>>): string => {
      if (replyOf) stored = this.#withinQuota(toStoredReply(replyOf(value)))
      return this.#serialize({ ...stored, ...(!replyOf && { replyDueAt: Date.now() + REPLY_WAIT_MS }) })
    }
    this.#isInTransaction = true
    try {
      const value = await sql.commit(database, work, resultOf as (value: unknown) => string, options)
      this.#committed = stored
      return value
    } catch (error) {
      throw error instanceof LeaseLostError ? stillRunning() : error
    } finally {
      this.#isInTransaction = false
    }
  }

  #withinQuota(reply: StoredReply): StoredReply {
    return reply.body === undefined || this.#mayKeep(Buffer.byteLength(reply.body, 'base64'))
      ? reply
      : withoutBody(reply)
  }

  #serialize(reply: StoredReply): string {
    return JSON.stringify({ ...reply, upload: this.#upload?.digest() })
  }
}

function toStoredReply({ status, headers, body }: KeyedReply): StoredReply {
  return { version: 2, status, headers, body: Buffer.from(body).toString('base64'), isBeforeHooks: true }
}
