import { counter, durationHistogram, withSpan } from '@pair/core/telemetry'
import type { Outcome } from './sender/result.js'
import { isKnownService } from './subscription/endpoint-guard.js'

const messages = counter('pair.push.messages', '{message}', 'Pushes to one subscription, by their final result')
const duration = durationHistogram('pair.push.duration', 'How long a request to a push service took')

/** The hosts of `allowedHosts` count as one service, since a host is part of an endpoint. */
export function serviceAttribute(service: string): Record<string, string> {
  return { 'pair.push.service': isKnownService(service) ? service : '_OTHER' }
}

export function attributesOf(service: string, { status, reason }: Outcome): Record<string, string> {
  return { ...serviceAttribute(service), 'pair.outcome': status, ...(reason && { 'pair.push.reason': reason }) }
}

export function countMessage(service: string, outcome: Outcome): void {
  messages(attributesOf(service, outcome))
}

/** `startedAt` is from `performance.now()`. */
export function recordRequest(service: string, outcome: Outcome, startedAt: number): void {
  duration((performance.now() - startedAt) / 1000, attributesOf(service, outcome))
}

/** The pages of a bulk send overlap, so each one's span lasts until the result is called. */
export function startPageSpan(recipients: number): () => void {
  let end = (): void => {}
  const ended = new Promise<void>((resolve) => {
    end = resolve
  })
  void withSpan('push page', { kind: 'INTERNAL', attributes: { 'pair.push.recipients': recipients } }, () => ended)
  return end
}
