import { randomBytes } from 'node:crypto'
import { createClaims } from '@pair/core/claims'
import { ClosedError, InvalidArgumentError, messageOf, StoreUnavailableError } from '@pair/core/errors'
import { rateLimitedWarn } from '@pair/core/logging'
import { Settings } from '@pair/core/options'
import { readDatabase, startPurging, TableSet } from '@pair/core/sql'
import { countStoreError, observeQueue, traceContext } from '@pair/core/telemetry'
import type { WhatsAppClient } from '../client/client.js'
import { Field } from '../client/field.js'
import { createSendMethods } from '../client/send-methods.js'
import { type JsonObject, objectOf } from '../json.js'
import { Turns } from '../turns.js'
import { readCampaign, readFrom, readPerson, readTime, readTrx } from './arguments.js'
import { Dispatcher } from './dispatcher.js'
import { recipientKey } from './opt-outs.js'
import { recordEvent } from './record.js'
import { afterCancel, afterRetry, describe, STATES, type StoredMessage } from './states.js'
import { Stores } from './stores.js'
import { hashOf, MESSAGES, OWNER, TABLES } from './tables.js'
import type { OutboxSendOptions, WhatsAppOutbox, WhatsAppOutboxOptions } from './types.js'

const OPTIONS = ['db', 'client', 'onChange', 'storeOnly', 'keepDays', 'leaseSeconds', 'logger'] as const
const NAME = 'whatsapp-outbox'
const DAY_MS = 86_400_000

function parseClient(value: unknown): WhatsAppOutboxOptions['client'] | undefined {
  const { sendMessage, phoneNumberId } = objectOf(value)
  const isClient = typeof sendMessage === 'function' && typeof phoneNumberId === 'string'
  return isClient || typeof value === 'function' ? (value as WhatsAppClient) : undefined
}

/**
 * Keeps messages in the app's database, sends each at most once within Meta's limits, and records what became of it.
 * It sends until `close()`.
 *
 * @example
 * const outbox = await createWhatsAppOutbox({ db, client: createWhatsAppClient() })
 * await app.register(pairWhatsApp, { db, onEvent: (event) => outbox.record(event) })
 * const { id } = await outbox.sendText('+1 202 555 0142', 'Booked', { key: 'booking-12' })
 */
export async function createWhatsAppOutbox(options: WhatsAppOutboxOptions): Promise<WhatsAppOutbox> {
  const settings = new Settings(OWNER, options, OPTIONS)
  const database = readDatabase(settings) ?? settings.missing('db')
  const client =
    settings.read('client', 'what createWhatsAppClient returned, or a function that gives one', parseClient, {
      secret: true,
    }) ?? settings.missing('client')
  const onChange = settings.function('onChange')
  const storeOnly = settings.boolean('storeOnly') ?? false
  const keepMs = Math.ceil((settings.number('keepDays', { min: 1, max: 36_500 }) ?? 30) * DAY_MS)
  const leaseSeconds = settings.number('leaseSeconds', { min: 2, max: 3600 }) ?? 15
  const log = settings.logger('logger')
  const onlyNumber = typeof client === 'function' ? undefined : client.phoneNumberId

  const tables = new TableSet(database, TABLES, OWNER)
  const claims = createClaims({ database, namespace: NAME, ttlSeconds: leaseSeconds, leaseSeconds, log })
  await Promise.all([tables.boot(log), claims.ready?.()]).catch((error) => {
    claims.close()
    throw error
  })

  const stores = new Stores(database, keepMs, onChange, log)
  const { messages, campaigns, optOuts } = stores
  const warn = rateLimitedWarn(log)
  const dispatcher = storeOnly
    ? undefined
    : new Dispatcher({
        database,
        stores,
        claims,
        onlyNumber,
        ready: () => tables.ready(),
        clientOf: typeof client === 'function' ? client : () => client,
        onError(error) {
          // The claims count their own.
          if (!(error instanceof StoreUnavailableError)) countStoreError(NAME, 'sql')
          warn({ cause: messageOf(error) }, 'The WhatsApp outbox cannot use the database, and will try again')
        },
      })
  const stopPurging = startPurging(database, MESSAGES.name, log)
  const stopObserving = observeQueue(NAME, () => messages.counts())
  const recipients = new Turns()
  let closing: Promise<void> | undefined
  let isClosed = false

  function ready(): Promise<void> {
    return isClosed ? Promise.reject(new ClosedError('The WhatsApp outbox is closed')) : tables.ready()
  }

  /** Makes a method that needs the tables. */
  function method<Args extends unknown[], T>(work: (...args: Args) => Promise<T>): (...args: Args) => Promise<T> {
    return (...args) => ready().then(() => work(...args))
  }

  async function store(message: JsonObject, options: OutboxSendOptions): Promise<{ id: string }> {
    const given = new Field(options, 'options')
    const sender = readFrom(given, onlyNumber).required()
    const [key, at, trx] = [given.at('key').optional?.text(), readTime(given), readTrx(given)]
    const id = key === undefined ? randomBytes(16).toString('base64url') : hashOf('key', sender, key)
    const recipient = recipientKey(message)
    // A copy, since the app may change its objects before they are written.
    const content = { version: 1, message: JSON.parse(JSON.stringify(message)), key, trace: traceContext() } as const
    // Calls that are not awaited keep their order. A transaction has one connection, and must wait for no other.
    const turn = recipients.take(trx ? [] : [recipient])
    try {
      await Promise.all([ready(), turn.ready])
      await messages.insert([{ id, sender, lane: sender, recipient, content }], at, trx)
    } finally {
      recipients.end(turn)
    }
    dispatcher?.wake(sender)
    return { id }
  }

  async function find(id: string): Promise<StoredMessage | undefined> {
    return /^[\w-]{22}$/.test(new Field(id, 'id').string()) ? messages.findOne('id', id) : undefined
  }

  async function change(id: string, decide: typeof afterCancel): Promise<boolean> {
    const found = await find(id)
    if (!found) return false
    const { changed, reported } = await messages.change([found], decide)
    dispatcher?.wake(found.sender)
    await reported
    return changed.length > 0
  }

  function setOptOut(isOptedOut: boolean): WhatsAppOutbox['optOut'] {
    return method((who, options = {}) => {
      const { sender, keys, seconds } = readPerson(who, options, onlyNumber)
      return optOuts.set(sender, keys, isOptedOut, seconds)
    })
  }

  function numberOf(options: object = {}, others: string[] = []): string | undefined {
    const given = new Field(options, 'options')
    given.only(['from', ...others])
    return readFrom(given, onlyNumber).optional
  }

  async function close(): Promise<void> {
    stopObserving()
    stopPurging()
    await dispatcher?.close()
    await stores.reporter?.close()
    claims.close()
    // Only now: until here, `onChange` may use the outbox.
    isClosed = true
  }

  return {
    ...createSendMethods<{ id: string }, OutboxSendOptions>(['key', 'at', 'trx', 'from'], store),
    get: method(async (id) => {
      const found = await find(id)
      return found ? describe(found) : null
    }),
    async *list(options) {
      const sender = numberOf(options, ['state', 'campaign'])
      const given = new Field(options, 'options')
      const state = given.at('state').oneOf(STATES)
      const campaign = given.at('campaign').optional?.text()
      await ready()
      const lanes = campaign === undefined ? undefined : await campaigns.lanes(campaign, sender)
      for (const scope of lanes?.map((lane) => ({ lane })) ?? [sender ? { sender } : {}]) {
        for await (const page of messages.find({ state, ...(scope as Record<string, string>) }))
          yield* page.map(describe)
      }
    },
    cancel: method((id) => change(id, afterCancel)),
    retry: method((id) => change(id, afterRetry)),
    record: method(async (event) => {
      if (!objectOf(event).event) throw new InvalidArgumentError('record: expected one event of the webhook')
      await recordEvent(stores, event, onlyNumber)
    }),

    startCampaign: method((campaign) => {
      const given = readCampaign(campaign)
      return campaigns.start(campaign, readFrom(given, onlyNumber).required(), readTime(given))
    }),
    campaignStatus: method((id, options) => campaigns.status(new Field(id, 'id').text(), numberOf(options))),
    cancelCampaign: method((id, options) => campaigns.cancel(new Field(id, 'id').text(), numberOf(options))),

    optOut: setOptOut(true),
    optIn: setOptOut(false),
    isOptedOut: method(async (who, options = {}) => {
      const { sender, keys } = readPerson(who, options, onlyNumber)
      return (await optOuts.among(sender, keys)).length > 0
    }),

    counts: method(() => messages.counts()),
    pausedNumbers: method(() => stores.pauses.list()),
    close: () => (closing ??= close()),
  }
}
