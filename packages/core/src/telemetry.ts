// The API is pinned to an old minor version on purpose: a copy that is newer than the app's ignores the app's SDK.
// Attributes must have few values whatever clients send, and never hold a user, an address, a key or a message's text.
import {
  type Attributes,
  type BatchObservableResult,
  context,
  createNoopMeter,
  type Meter,
  type MeterProvider,
  metrics,
  propagation,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  SpanStatusCode,
  trace,
} from '@opentelemetry/api'

const SCOPE = '@pair'
const SECONDS_BUCKETS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10]
const FIND_SDK_EVERY_MS = 1000

/** The API has no stand-in for a meter that comes later, so an instrument is made again when the provider changes. */
function instrument<T>(create: (meter: Meter) => T): () => T | undefined {
  let provider: MeterProvider | undefined
  let made: T | undefined
  return () => {
    if (provider === metrics.getMeterProvider()) return made
    provider = metrics.getMeterProvider()
    const meter = provider.getMeter(SCOPE)
    made = meter === createNoopMeter() ? undefined : create(meter)
    return made
  }
}

/** Define it once, at the top of a module. `unit` names what is counted, as `{attempt}`. */
export function counter(
  name: string,
  unit: string,
  description: string,
): (attributes: Attributes, by?: number) => void {
  const current = instrument((meter) => meter.createCounter(name, { unit, description }))
  return (attributes, by = 1) => current()?.add(by, attributes)
}

export function durationHistogram(
  name: string,
  description: string,
): (seconds: number, attributes: Attributes) => void {
  const advice = { explicitBucketBoundaries: SECONDS_BUCKETS }
  const current = instrument((meter) => meter.createHistogram(name, { unit: 's', description, advice }))
  return (seconds, attributes) => current()?.record(seconds, attributes)
}

const storeErrors = counter('pair.store.errors', '{error}', 'Calls to a store that failed or timed out')

/** `part` is what uses the store, such as `throttle`. */
export function countStoreError(part: string, store: 'memory' | 'redis' | 'sql'): void {
  storeErrors({ 'pair.part': part, 'pair.store': store })
}

export interface QueueCounts {
  waiting: number
  failed: number
  oldestWaitingSeconds: number
}

/** Reports a queue's counts at each collection, until the result is called. Nothing is read without an SDK. */
export function observeQueue(name: string, read: () => Promise<QueueCounts>): () => void {
  const attributes = { 'pair.queue.name': name }
  const current = instrument((meter) => {
    const gauge = (key: string, unit: string, description: string) =>
      meter.createObservableGauge(`pair.queue.${key}`, { unit, description })
    const waiting = gauge('waiting', '{item}', 'Items that are due and unfinished')
    const failed = gauge('failed', '{item}', 'Items on the failed list')
    const oldestAge = gauge('oldest_age', 's', 'How long the oldest waiting item has been due')
    async function observe(result: BatchObservableResult): Promise<void> {
      // A store that is away counts its own errors, and must not fail the whole collection.
      const counts = await read().catch(() => undefined)
      if (!counts) return
      result.observe(waiting, counts.waiting, attributes)
      result.observe(failed, counts.failed, attributes)
      result.observe(oldestAge, counts.oldestWaitingSeconds, attributes)
    }
    meter.addBatchObservableCallback(observe, [waiting, failed, oldestAge])
    return () => meter.removeBatchObservableCallback(observe, [waiting, failed, oldestAge])
  })
  current()
  const timer = setInterval(current, FIND_SDK_EVERY_MS).unref()
  return () => {
    clearInterval(timer)
    current()?.()
  }
}

/** A trace's place, in a form that can be stored with a job. */
export type TraceContext = Record<string, string>

/** `undefined` outside a trace. Baggage is left out, since it may be private. */
export function traceContext(): TraceContext | undefined {
  const span = trace.getActiveSpan()
  if (!span) return undefined
  const carrier: TraceContext = {}
  propagation.inject(trace.setSpan(ROOT_CONTEXT, span), carrier)
  return carrier
}

export interface SpanOptions {
  kind: 'CLIENT' | 'PRODUCER' | 'CONSUMER' | 'INTERNAL'
  attributes?: Attributes
  /** From `traceContext`. A consumer without one starts a new trace, and any other span joins the active one. */
  parent?: TraceContext | undefined
}

export function withSpan<T>(name: string, options: SpanOptions, work: (span: Span) => Promise<T>): Promise<T> {
  const { kind, attributes = {}, parent } = options
  const from = parent || kind === 'CONSUMER' ? propagation.extract(ROOT_CONTEXT, parent ?? {}) : context.active()
  return trace.getTracer(SCOPE).startActiveSpan(name, { kind: SpanKind[kind], attributes }, from, async (span) => {
    try {
      return await work(span)
    } catch (error) {
      // Not the message, which may quote a customer.
      const { code, name: type = '_OTHER' } = Object(error)
      span.setAttribute('error.type', String(code ?? type)).setStatus({ code: SpanStatusCode.ERROR })
      throw error
    } finally {
      span.end()
    }
  })
}
