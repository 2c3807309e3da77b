import type { FastifyContextConfig, FastifyInstance, FastifyRequest, RouteOptions } from 'fastify'

const EMPTY = Symbol.for('pair.scope.empty')

type Scope = FastifyInstance & { [EMPTY]?: FastifyInstance }
type HookName = 'preParsing' | 'preValidation' | 'onSend' | 'onError'
type Hook<Name extends HookName> = Exclude<RouteOptions[Name], unknown[] | undefined>

/** For a plugin that has just made `scope`, and registers others in it before any route. */
export function markEmptyScope(scope: Scope): void {
  scope[EMPTY] = scope
}

/** Whether there may be routes that an `onRoute` hook added now would miss, as there are without `await`. */
export function mayHaveEarlyRoutes(scope: Scope): boolean {
  return scope[EMPTY] !== scope && scope.printRoutes() !== '(empty tree)'
}

/**
 * Adds a hook to the routes whose config `needsIt`, ahead of their own. Where some may have been missed, the whole scope
 * gets it, so the hook must do nothing on other routes.
 */
export function addRouteHook<Name extends HookName>(
  scope: FastifyInstance,
  name: Name,
  hook: Hook<Name>,
  needsIt: (config: FastifyContextConfig) => unknown,
): void {
  if (mayHaveEarlyRoutes(scope)) return void scope.addHook(name as 'onSend', hook as Hook<'onSend'>)
  scope.addHook('onRoute', function addHookToRoute(route) {
    const own = [route[name] ?? []].flat()
    if (needsIt(route.config ?? {}) && !own.includes(hook as never)) Object.assign(route, { [name]: [hook, ...own] })
  })
}

/** Fastify's own record of the request's route: the only way to one that `onRoute` missed. `undefined` if that way closes. */
export function routeContextOf(request: FastifyRequest): object | undefined {
  const key = Object.getOwnPropertySymbols(request).find((symbol) => symbol.description === 'fastify.context')
  const context = key && Reflect.get(request, key)
  return context?.handler === request.routeOptions.handler ? context : undefined
}
