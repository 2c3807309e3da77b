// Shared by the server and the service worker, so it uses the types of neither.

/** The field that holds a receipt's token: in a push, and in the `data` of the notification that shows it. */
export const RECEIPT_FIELD = 'pairReceipt'

/** A button on a notification. */
export interface PushAction {
  /** Names the button for `onClick`. */
  action: string
  title: string
  icon?: string | undefined
  /** Opened on a click. Default: the notification's `url`. */
  url?: string | undefined
}

/** What the user sees. A browser ignores the fields that it does not support. */
export interface PushNotification {
  title: string
  body?: string | undefined
  /** Opened on a click. It travels as `data.url`. */
  url?: string | undefined
  icon?: string | undefined
  /** A notification replaces the one on the screen that has its tag. Safari ignores it. */
  tag?: string | undefined
  data?: object | undefined
  actions?: readonly PushAction[] | undefined
  /** The URL of a large picture. */
  image?: string | undefined
  /** The URL of a small monochrome icon, for Android's status bar. */
  badge?: string | undefined
  /** The text's language, such as `it` or `pt-BR`. */
  lang?: string | undefined
  dir?: 'auto' | 'ltr' | 'rtl' | undefined
  /** Stays on the screen until the user clicks or dismisses it. */
  requireInteraction?: boolean | undefined
  /** Alerts the user again when it replaces a notification. Needs `tag`. */
  renotify?: boolean | undefined
  /** No sound or vibration. */
  silent?: boolean | undefined
  /** The time that it is about: a Date, or milliseconds since 1970. */
  timestamp?: number | Date | undefined
  /** Milliseconds of vibration and pause, in turn. */
  vibrate?: number | readonly number[] | undefined
  /** The count on the installed app's icon. 0 clears it. */
  appBadge?: number | undefined
}
