import { openNotification, showPush } from './notifications.js'
import { resubscribe } from './resubscribe.js'

declare const self: ServiceWorkerGlobalScope

self.addEventListener('push', (event) => event.waitUntil(showPush(event.data?.text() ?? '')))
self.addEventListener('notificationclick', (event) => event.waitUntil(openNotification(event.notification)))
self.addEventListener('pushsubscriptionchange', (event) => event.waitUntil(resubscribe(self.registration)))
