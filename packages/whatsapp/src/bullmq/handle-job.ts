import { inspect } from 'node:util'
import { defineError, TimeoutError } from '@pair/core/errors'
import { type Connection, type Failure, postpone, toFields } from '@pair/core/jobs'
import type { Log } from '@pair/core/logging'
import { InFlight, unlessAborted } from '@pair/core/retries'
import { withSpan } from '@pair/core/telemetry'
import type { Job } from 'bullmq'
import { phoneNumberIdOf } from '../events/conversation.js'
import type { WhatsAppEvent } from '../events/event-types.js'
import { isObject, type JsonObject } from '../json.js'
import { countEvent, logFieldsOf } from '../telemetry.js'
import type { EventStore } from './event-store.js'
import { type ConversationJob, schedule } from './jobs.js'
import type { NumberLimit } from './number-limit.js'
import { parseEvent, type QueuedEvent } from './stored-event.js'

export interface QueuedEventContext {
  /** 1 the first time. It grows with each retry, and each takeover from a worker that died. */
  attempt: number
  /** Aborts when `timeoutSeconds` has run out. The conversation then goes on, so the handler should stop. */
  signal: AbortSignal
}

export type QueuedEventHandler = (event: WhatsAppEvent, context: QueuedEventContext) => unknown

export interface HandlerOptions {
  connection: Connection
  closing: AbortSignal
  store: EventStore
  numberLimit: NumberLimit | undefined
  onEvent: QueuedEventHandler
  maxRetries: number
  timeoutSeconds: number
  logger: Log
}

// A crash takes down every event that is under way. Only those that it has alone show which is the cause.
const CRASHES_BEFORE_ALONE = 2
const MAX_CRASHES_ALONE = 2
const MAX_CAUSES = 10

const WorkerCrashedError = defineError('PAIR_ERR_WORKER_CRASHED')

/** Stands in for the handler's error, to which BullMQ might give a meaning of its own. */
export class RetryLater extends Error {
  override readonly message = 'onEvent failed'
}

/** An error and its causes. A handler may wrap the client's error in one of its own. */
function chainOf(thrown: unknown): JsonObject[] {
  const chain: JsonObject[] = []
  for (let error = thrown; isObject(error) && chain.length < MAX_CAUSES; error = error.cause) chain.push(error)
  return chain
}

/** Another try would fail in the same way, or send a message twice. By name, as an app may hold two copies of either. */
function isFinal({ name, retryable }: JsonObject): boolean {
  return name === 'UnrecoverableError' || (name === 'WhatsAppError' && retryable === false)
}

function toFailure(thrown: unknown, wasCutOff: boolean): Failure {
  const chain = chainOf(thrown)
  const code = chain.map((error) => error.code).find((code) => typeof code === 'string' || typeof code === 'number')
  return {
    error: thrown instanceof Error ? thrown.message : `The handler threw ${inspect(thrown)}`,
    code: code ?? null,
    mayHaveSucceeded: wasCutOff || chain.some((error) => error.mayHaveSucceeded === true),
  }
}

/** A job handles one event, so BullMQ's count of attempts is that event's, and busy conversations take turns. */
export class JobHandler {
  readonly #options: HandlerOptions
  readonly #running = new InFlight()
  /** The end of the latest event that has, or waits to have, the worker to itself. */
  #barrier: Promise<unknown> = Promise.resolve()

  constructor(options: HandlerOptions) {
    this.#options = options
  }

  async handle(job: Job<ConversationJob>): Promise<void> {
    const { store, numberLimit } = this.#options
    const text = await store.first(job.data.conversation)
    if (text === null) return
    const queued = parseEvent(text)
    const work = (): Promise<void> => this.#inTurn(job, queued)
    await (numberLimit ? numberLimit.run(phoneNumberIdOf(queued.event), job, work) : work())
  }

  #inTurn(job: Job<ConversationJob>, queued: QueuedEvent): Promise<void> {
    const unlessClosing = (work: () => Promise<void>) => () =>
      this.#options.closing.aborted ? postpone(job, 0) : work()
    if (job.stalledCounter < CRASHES_BEFORE_ALONE) {
      return this.#barrier.then(unlessClosing(() => this.#running.track(this.#process(job, queued))))
    }
    const turn = this.#barrier
      .then(() => this.#running.settled())
      .then(unlessClosing(() => this.#processAlone(job, queued)))
    this.#barrier = turn.catch(() => {})
    return turn
  }

  async #processAlone(job: Job<ConversationJob>, queued: QueuedEvent): Promise<void> {
    const { crashesAlone = 0, ...data } = job.data
    if (crashesAlone >= MAX_CRASHES_ALONE) {
      const error = new WorkerCrashedError(
        `A worker died or hung ${crashesAlone} times while it handled only this event`,
      )
      await job.updateData(data)
      return this.#remove(job, queued, this.#giveUp(job, queued.event, error, 'failed', true))
    }
    await job.updateData({ ...data, crashesAlone: crashesAlone + 1 })
    await this.#process(job, queued).finally(() => job.updateData(data))
  }

  async #process(job: Job<ConversationJob>, queued: QueuedEvent): Promise<void> {
    await this.#remove(job, queued, await this.#callHandler(job, queued))
  }

  /** Gives the failure if the event is to move to the failed list. Throws to have BullMQ try it again. */
  async #callHandler(job: Job<ConversationJob>, { event, trace }: QueuedEvent): Promise<Failure | undefined> {
    const { connection, onEvent, maxRetries, timeoutSeconds, logger } = this.#options
    const deadline = new AbortController()
    const { signal } = deadline
    const timeOut = (): void => deadline.abort(new TimeoutError(`onEvent did not end within ${timeoutSeconds} s`))
    const timer = setTimeout(timeOut, timeoutSeconds * 1000)
    const call = async (): Promise<unknown> => onEvent(event, { attempt: attemptOf(job), signal })
    try {
      const attributes = { 'pair.queue.name': connection.name, 'pair.whatsapp.kind': event.event }
      const span = { kind: 'CONSUMER', parent: trace, attributes } as const
      await withSpan(`process ${connection.name}`, span, () => unlessAborted(call(), signal))
      countEvent(event, 'handled')
      return undefined
    } catch (err) {
      if (signal.aborted) return this.#giveUp(job, event, signal.reason, 'timeout', true)
      if (chainOf(err).some(isFinal) || job.attemptsMade >= maxRetries)
        return this.#giveUp(job, event, err, 'failed', false)
      countEvent(event, 'retried')
      logger.warn(logFields(job, event, err), 'onEvent failed; the event will be tried again')
      throw new RetryLater()
    } finally {
      clearTimeout(timer)
    }
  }

  #giveUp(job: Job, event: WhatsAppEvent, err: unknown, outcome: 'failed' | 'timeout', wasCutOff: boolean): Failure {
    countEvent(event, outcome)
    this.#options.logger.error(logFields(job, event, err), 'onEvent failed; the event moves to the failed list')
    return toFailure(err, wasCutOff)
  }

  async #remove(
    { data: { conversation } }: Job<ConversationJob>,
    { text }: QueuedEvent,
    failure?: Failure,
  ): Promise<void> {
    const { store, connection } = this.#options
    const fields = failure && toFields(failure, { conversation, event: text })
    if (await store.removeFirst(conversation, text, fields)) await schedule(connection, [conversation])
  }
}

/** Not `attemptsStarted`, which also counts the times that a job was postponed. */
function attemptOf(job: Job): number {
  return job.attemptsMade + job.stalledCounter + 1
}

function logFields(job: Job, event: WhatsAppEvent, err: unknown): object {
  return { err, ...logFieldsOf(event), jobId: job.id, attempt: attemptOf(job) }
}
