import type { FastifyReply, FastifyRequest } from 'fastify'
import type { Limit } from './limit.js'
import { type InternalLimitStatus, type LimitStatus, publicStatus, refundAll } from './status.js'

// Both run once the request's fate is settled, so a failure is logged and changes nothing.

export async function reportExceeded(
  { onExceeded }: Limit,
  request: FastifyRequest,
  status: LimitStatus,
): Promise<void> {
  try {
    await onExceeded?.(request, publicStatus(status))
  } catch (error) {
    request.log.error({ err: error }, '@pair/throttle: onExceeded failed')
  }
}

export function refundAfterReply({ refundWhen }: Limit, reply: FastifyReply, statuses: InternalLimitStatus[]): void {
  reply.raw.once('finish', async () => {
    // HTTP/2 also finishes a stream that the client has cancelled, while its status is still the default 200.
    if (!reply.raw.headersSent) return
    try {
      if ((await refundWhen?.(reply)) === true) await refundAll(statuses)
    } catch (error) {
      reply.log.error({ err: error }, '@pair/throttle: refundWhen failed, so the request stays counted')
    }
  })
}
