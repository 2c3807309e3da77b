import { handleClick, type PushClick } from './click.js'
import { resubscribe } from './resubscribe.js'
import { type ShownNotification, showPush } from './show.js'

export type { PushClick, ShownNotification }

// On the global scope, so that a worker which also imports the served script still shows each push once.
const HOOKS = Symbol.for('pair.push.hooks')

declare const self: ServiceWorkerGlobalScope & { [HOOKS]?: PushHooks }

export interface PushHooks {
  /**
   * Runs before a push is shown, and may be async. Return a notification to show that one, or `false` to show none.
   * If it throws, the push is shown as it came.
   */
  onShow?: ((notification: ShownNotification) => unknown) | undefined
  /** Runs when a notification or one of its buttons is clicked, and may be async. Return `false` to open no window. */
  onClick?: ((click: PushClick) => unknown) | undefined
}

/**
 * Makes a service worker show pushes, open their links and renew its subscription. Call it at the worker's top level.
 *
 * @example
 * installPush({
 *   async onClick({ action, data }) {
 *     if (action !== 'confirm') return
 *     await fetch(`/bookings/${data.id}/confirm`, { method: 'POST' })
 *     return false
 *   },
 * })
 */
export function installPush(given: PushHooks = {}): void {
  for (const [name, hook] of Object.entries(given)) {
    if (['onShow', 'onClick'].includes(name) && (hook === undefined || typeof hook === 'function')) continue
    throw new TypeError(`PairPush: installPush takes the functions onShow and onClick; check ${name}`)
  }
  const installed = self[HOOKS]
  const hooks = Object.assign(installed ?? {}, given)
  if (installed) return
  self[HOOKS] = hooks
  self.addEventListener('push', (event) => event.waitUntil(showPush(event.data?.text() ?? '', hooks.onShow)))
  self.addEventListener('notificationclick', (event) =>
    event.waitUntil(handleClick(event.notification, event.action, hooks.onClick)),
  )
  self.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(resubscribe(self.registration)))
}
