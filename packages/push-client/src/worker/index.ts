export type { PushClick } from './click.js'
export { installPush, type PushHooks } from './install.js'
export type { ShownNotification } from './show.js'
