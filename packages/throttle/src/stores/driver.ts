import type { Log } from '@pair/core/logging'
import type { Charge, Usage } from './store.js'

/** Tells one hit from a key's others, in the driver's own terms. */
export interface Hit {
  time: number
  generation?: number
}

export interface Command {
  action: 'attempt' | 'peek' | 'refund' | 'clear'
  charges: Charge[]
  /** For each charge, `pair:throttle:<window's id>:<hash of the key>`. */
  keys: string[]
  /** What a refund gives back. Default: the newest hit. */
  hit?: Hit | undefined
}

/** A driver's answer to one charge of an attempt or a peek. It has `hit` if the cost was taken. */
export type Answer = Usage & { hit?: Hit }

/** Runs commands on one Redis or database. */
export interface Driver {
  readonly kind: 'redis' | 'sql'
  /** What messages call it. */
  readonly subject: string
  readonly defaultTimeoutMs: number
  /** Keys lie on several servers, so a batch may have only one. It may turn `true` when a batch fails. */
  readonly isSharded: boolean
  readonly isDisconnected: boolean
  /** Makes the tables that it needs. */
  ready?(log: Log): Promise<void>
  /** Applies the commands in order, and answers each. After `deadline`, by `monotonicMs`, it need not start. */
  run(commands: Command[], deadline: number): Promise<Answer[][]>
}
