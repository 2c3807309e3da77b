import type { Generated } from 'kysely'

export const TABLE = 'push_subscriptions'
/** A table is ours when it has a unique key of this name. */
export const MARK = 'pair_push_endpoint'

export interface Tables {
  push_subscriptions: {
    /** Drivers give a number, a string or a bigint, and take a string. */
    id: Generated<string>
    user_id: string | null
    endpoint: string
    endpoint_hash: string
    p256dh: string
    auth: string
    user_agent: string | null
    created_at: string
    updated_at: string
    last_seen_at: string
    revoked_at: string | null
  }
}
