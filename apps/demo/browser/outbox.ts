// Replies that the server is not yet known to have. Each keeps one idempotency key through every retry, in any tab, so
// it is stored once. From there on, the server's outbox sends it.
import { api, newIdempotencyKey, type RequestError, WRITE_TIMEOUT_MS } from './api.js'
import { catchUp } from './live.js'
import { draftsOf } from './storage.js'
import { addMissing, addView, messages, renderViews } from './store.js'
import type { Conversation, Message, TemplateChoice } from './types.js'

export interface Outgoing {
  key: string
  contact: string
  text: string
  request: { path: string; body: { text: string } | TemplateChoice }
  writtenAt: number
  triedAt?: number
  mayHaveArrived?: boolean
  failure?: { label: 'Not sent' | 'Not confirmed'; reason: string } | undefined
}

const INTERRUPTED: Partial<Outgoing> = {
  mayHaveArrived: true,
  failure: { label: 'Not confirmed', reason: 'The page was closed during the send.' },
}

const outbox = draftsOf<Outgoing>('reply')
const underWay = new Set<string>()
/** By contact: a conversation's replies reach the server in order, and wait for no other conversation's. */
const lastSends = new Map<string, Promise<void>>()

/** Whether this tab is sending it, or another has just begun to. */
function isSending({ key, triedAt = 0 }: Outgoing): boolean {
  return underWay.has(key) || triedAt > Math.max(performance.timeOrigin, Date.now() - WRITE_TIMEOUT_MS)
}

export function outboxOf({ contact }: Conversation): Outgoing[] {
  const own = outbox.all().filter((outgoing) => outgoing.contact === contact)
  own.sort((a, b) => a.writtenAt - b.writtenAt)
  return own.map((outgoing) => (outgoing.failure || isSending(outgoing) ? outgoing : { ...outgoing, ...INTERRUPTED }))
}

export function discard({ key }: Outgoing): void {
  outbox.delete(key)
  renderViews()
}

function wasRefused({ status, code }: RequestError): boolean {
  // A 409 means that the first attempt is still running.
  return code === 'NO_TEMPLATES' || (status !== undefined && status < 500 && status !== 409)
}

async function post(outgoing: Outgoing): Promise<void> {
  const { key, request } = outgoing
  try {
    const message = await api<Message>('POST', request.path, request.body, { 'idempotency-key': key })
    outbox.delete(key)
    addMissing(messages, [message])
  } catch (error) {
    const failure = error as RequestError
    // A refused retry says nothing of an earlier attempt, which may have arrived.
    const mayHaveArrived = outgoing.mayHaveArrived || !wasRefused(failure)
    const label = mayHaveArrived ? 'Not confirmed' : 'Not sent'
    if (outbox.get(key)) outbox.set(key, { ...outgoing, mayHaveArrived, failure: { label, reason: failure.message } })
  }
  underWay.delete(key)
  renderViews()
  catchUp()
}

export function submit(outgoing: Outgoing): void {
  const { key, contact } = outgoing
  if (underWay.has(key)) return
  underWay.add(key)
  outbox.set(key, { ...outgoing, failure: undefined, triedAt: Date.now() })
  const previous = lastSends.get(contact) ?? Promise.resolve()
  lastSends.set(
    contact,
    previous.then(() => post(outgoing)),
  )
  renderViews()
}

export function send({ contact }: Conversation, text: string, request: Outgoing['request']): void {
  submit({ key: newIdempotencyKey(), contact, text, request, writtenAt: Date.now() })
}

/** Once the server's own copy of a reply is here, that one shows what became of it. */
function forgetStored(): void {
  for (const { key } of outbox.all()) {
    if ([...messages.values()].some(({ idempotencyKey }) => idempotencyKey === key)) outbox.delete(key)
  }
}

/** An earlier version of the page kept a tab's replies in sessionStorage, as one list. */
function adoptTabOutbox(): void {
  try {
    const list: Outgoing[] = JSON.parse(sessionStorage.getItem('outbox') ?? '[]')
    for (const [index, outgoing] of list.entries())
      outbox.set(outgoing.key, { ...outgoing, writtenAt: Date.now() + index })
    sessionStorage.removeItem('outbox')
  } catch {
    // Storage is refused, so it holds nothing.
  }
}

adoptTabOutbox()
addView(forgetStored)
