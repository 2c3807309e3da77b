// Replies that the server is not yet known to have. Each keeps one idempotency key through every retry and reload,
// so it is delivered once.
import { api, newIdempotencyKey, type RequestError } from './api.js'
import { catchUp } from './live.js'
import { load, save } from './storage.js'
import { addMissing, messages, renderViews } from './store.js'
import type { Conversation, Message } from './types.js'

export interface Outgoing {
  key: string
  contact: string
  text: string
  request: { path: string; body: object }
  mayHaveArrived?: boolean
  failure?: { label: 'Not sent' | 'Not confirmed'; reason: string } | undefined
}

const INTERRUPTED: Partial<Outgoing> = {
  mayHaveArrived: true,
  failure: { label: 'Not confirmed', reason: 'The page was closed during the send.' },
}

let outbox: Outgoing[] = JSON.parse(load('sessionStorage', 'outbox') ?? '[]')
for (const outgoing of outbox) if (!outgoing.failure) Object.assign(outgoing, INTERRUPTED)

/** By contact: a conversation's replies leave in order, and wait for no other conversation's. */
const lastSends = new Map<string, Promise<void>>()

function update(next: Outgoing[]): void {
  outbox = next
  save('sessionStorage', 'outbox', JSON.stringify(outbox))
  renderViews()
}

/** Once the server's own copy of a reply is here, that one shows what became of it. */
export function outboxOf({ contact }: Conversation): Outgoing[] {
  const isStored = ({ key }: Outgoing): boolean => [...messages.values()].some((each) => each.idempotencyKey === key)
  return outbox.filter((outgoing) => outgoing.contact === contact && !isStored(outgoing))
}

export function discard(outgoing: Outgoing): void {
  update(outbox.filter((each) => each !== outgoing))
}

/** Forgets the replies among these messages for good. */
export function settle(stored: Message[]): void {
  const keys = new Set(stored.map(({ idempotencyKey }) => idempotencyKey))
  if (outbox.some(({ key }) => keys.has(key))) update(outbox.filter(({ key }) => !keys.has(key)))
}

function wasRefused({ status, code }: RequestError): boolean {
  if (code === 'REPLY_NOT_SENT' || code === 'NO_TEMPLATES') return true
  // A 409 means that the first attempt is still running.
  return status !== undefined && status < 500 && status !== 409
}

async function post(outgoing: Outgoing): Promise<void> {
  const { path, body } = outgoing.request
  try {
    addMissing(messages, [await api<Message>('POST', path, body, { 'idempotency-key': outgoing.key })])
    discard(outgoing)
  } catch (error) {
    const failure = error as RequestError
    // A refused retry says nothing of an earlier attempt, which may have arrived.
    outgoing.mayHaveArrived ||= !wasRefused(failure)
    outgoing.failure = { label: outgoing.mayHaveArrived ? 'Not confirmed' : 'Not sent', reason: failure.message }
    update(outbox)
  }
  catchUp()
}

export function retry(outgoing: Outgoing): void {
  outgoing.failure = undefined
  update(outbox)
  const previous = lastSends.get(outgoing.contact) ?? Promise.resolve()
  lastSends.set(
    outgoing.contact,
    previous.then(() => post(outgoing)),
  )
}

export function send({ contact }: Conversation, text: string, request: Outgoing['request']): void {
  const outgoing = { key: newIdempotencyKey(), contact, text, request }
  outbox.push(outgoing)
  retry(outgoing)
}
