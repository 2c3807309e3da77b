import { InvalidOptionError } from '@pair/core/errors'
import { Settings } from '@pair/core/options'
import { OWNER } from '../errors.js'
import { type MessageOptions, readMessageOptions, SEND_OPTIONS, type SendOptions } from '../sender/message.js'
import { hash, type JobBase } from './jobs.js'

export interface EnqueueOptions extends SendOptions {
  /**
   * Seconds that the message is worth sending, counted from when the job is due. It is dropped after that, and 0 gets
   * one attempt. Without it the job is never too late, and the service keeps the message for 28 days.
   */
  ttl?: number | undefined
  /** When the job is due. Default: now. */
  at?: Date | undefined
  /** A second call with this key for the same recipient does nothing, for at least an hour after the first was delivered. */
  idempotencyKey?: string | undefined
  /**
   * Names a reminder, such as `booking-12`. It replaces the unfinished push that has this key, whoever that was for,
   * and `cancel({ key })` stops it.
   */
  key?: string | undefined
}

export interface Plan {
  message: MessageOptions
  idempotencyKey: string | undefined
  /** The fields and the timing of a job that is added now. */
  schedule(): { base: JobBase; timestamp: number; delay: number }
}

const MAX_DELAY_MS = 10 * 366 * 24 * 3_600_000

function parseTime(value: unknown): number | undefined {
  return value instanceof Date && value.getTime() < Date.now() + MAX_DELAY_MS ? value.getTime() : undefined
}

function parseKey(value: unknown): string | undefined {
  return typeof value === 'string' && value !== '' ? value : undefined
}

export function readKey(settings: Settings<{ key?: string | undefined }>): string | undefined {
  const key = settings.read('key', 'text that is not empty', parseKey, { exact: true })
  return key && hash(JSON.stringify(key))
}

export function readEnqueueOptions(given: EnqueueOptions): Plan {
  const settings = new Settings(OWNER, given, [...SEND_OPTIONS, 'at', 'key', 'idempotencyKey'])
  const options = readMessageOptions(settings)
  const at = settings.read('at', 'a valid Date, at most ten years ahead', parseTime)
  const hasTtl = settings.isGiven('ttl')
  const key = readKey(settings)
  const idempotencyKey = settings.read('idempotencyKey', 'text that is not empty', parseKey, { exact: true })
  if (key && idempotencyKey) {
    throw new InvalidOptionError(
      `${OWNER}: pass key, to replace an earlier push, or idempotencyKey, to keep it; not both`,
    )
  }

  function schedule(): ReturnType<Plan['schedule']> {
    const timestamp = Date.now()
    const dueAt = at ?? timestamp
    const ageing = options.ttl === 0 ? { once: true as const } : { expiresAt: dueAt + options.ttl * 1000 }
    const base: JobBase = { version: 2, key, ...options, ...(hasTtl && ageing) }
    return { base, timestamp, delay: Math.max(0, dueAt - timestamp) }
  }
  return { message: options, idempotencyKey, schedule }
}
