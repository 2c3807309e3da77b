import type { FastifyReply, FastifyRequest, HookHandlerDoneFunction } from 'fastify'

/** A hook for `onRequest`, `preParsing`, `preValidation` or `preHandler`. */
export interface ThrottleHook {
  (request: FastifyRequest, reply: FastifyReply, payload: unknown, done: (error?: null) => void): void
  (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction): void
}

/** `preParsing` passes the payload before `done`. */
export function atAnyStage(
  hook: (request: FastifyRequest, reply: FastifyReply, done: HookHandlerDoneFunction) => void,
): ThrottleHook {
  return function throttle(request: FastifyRequest, reply: FastifyReply, third: unknown, fourth?: unknown) {
    hook(request, reply, (fourth ?? third) as HookHandlerDoneFunction)
  }
}
