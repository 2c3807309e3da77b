import { runInNewContext } from 'node:vm'

export const ORIGIN = 'https://shop.example'

/**
 * Runs service-worker scripts against a made-up scope, with `/inbox` open in a tab. No headless browser lets a test
 * click a notification. `done` lists what the scripts did.
 */
export function runWorker(scripts, globals = {}) {
  const listeners = []
  const [shown, done] = [[], []]
  const self = {
    location: new URL(`${ORIGIN}/sw.js`),
    navigator: { setAppBadge: async (count) => done.push(`badge ${count}`) },
    registration: {
      scope: `${ORIGIN}/`,
      showNotification: async (title, options) => shown.push(JSON.parse(JSON.stringify({ title, ...options }))),
    },
    addEventListener: (type, listener) => listeners.push({ type, listener }),
    clients: {
      matchAll: async () => [
        { url: `${ORIGIN}/inbox`, focus: async () => done.push('focus') },
        { url: `${ORIGIN}/frozen`, focus: () => Promise.reject(new Error('Not allowed')) },
      ],
      openWindow: (url) => done.push(url),
    },
  }
  const context = { self, URL, console: { error: (message) => done.push(message) }, ...globals }
  for (const script of scripts) runInNewContext(script, context)

  async function dispatch(type, event) {
    const promises = []
    for (const each of listeners)
      if (each.type === type) each.listener({ ...event, waitUntil: (p) => promises.push(p) })
    await Promise.all(promises)
    return done.splice(0)
  }
  return {
    shown,
    done,
    push: (payload) => dispatch('push', { data: { text: () => JSON.stringify(payload) } }),
    click: ({ data }, action = '') =>
      dispatch('notificationclick', { action, notification: { data, close: () => done.push('close') } }),
  }
}
