import type { Conversation, Message } from './types.js'

const DAY_MS = 86_400_000
/** Hues this far apart never repeat, and neighbours differ clearly. */
const GOLDEN_ANGLE = 137.5

const STATUS_LABELS = {
  received: '',
  sent: 'Sent',
  delivered: 'Delivered',
  read: 'Read',
  played: 'Played',
  failed: 'Not delivered',
}

const clock = new Intl.DateTimeFormat([], { timeStyle: 'short' })
const weekday = new Intl.DateTimeFormat([], { weekday: 'short' })
const shortDate = new Intl.DateTimeFormat([], { day: 'numeric', month: 'short' })
const mediumDate = new Intl.DateTimeFormat([], { dateStyle: 'medium' })
const fullDate = new Intl.DateTimeFormat([], { dateStyle: 'full' })

export function addressOf({ contact }: Conversation): string {
  return /^\d+$/.test(contact) ? `+${contact}` : contact
}

export function nameOf(conversation: Conversation): string {
  return conversation.name?.trim() || addressOf(conversation)
}

export function fillAvatar(avatar: HTMLElement, { id, name }: Conversation): void {
  const initials = [...(name ?? '').matchAll(/(?:^|\s)(\p{L})/gu)].map(([, letter]) => letter)
  // In a script without capitals, two letters would read as a word.
  const second = initials.length > 1 && /\p{Cased}/u.test(initials.join('')) ? initials.at(-1) : ''
  avatar.textContent = `${initials[0] ?? '#'}${second}`.toUpperCase()
  avatar.style.setProperty('--hue', String((id * GOLDEN_ANGLE) % 360))
}

function daysAgo(time: string): number {
  return Math.round((new Date().setHours(0, 0, 0, 0) - new Date(time).setHours(0, 0, 0, 0)) / DAY_MS)
}

export function clockTime(time: string): string {
  return clock.format(new Date(time))
}

export function dayOf(time: string): string {
  return ['Today', 'Yesterday'][daysAgo(time)] ?? fullDate.format(new Date(time))
}

/** As exact as a list needs. */
export function shortTime(time: string): string {
  const days = daysAgo(time)
  if (days <= 0) return clockTime(time)
  if (days < 7) return weekday.format(new Date(time))
  return (days < 300 ? shortDate : mediumDate).format(new Date(time))
}

export function isWindowOpen({ windowClosesAt }: Conversation): boolean {
  return Date.parse(windowClosesAt ?? '') > Date.now()
}

export function statusOf({ status, error, whatsappId, waitingReason }: Message): string {
  if (status !== 'pending') return STATUS_LABELS[status]
  if (error) return 'Not confirmed'
  if (waitingReason) return 'Waiting'
  return whatsappId ? 'Accepted' : 'Sending'
}

export function hasProblem({ status, error }: Message): boolean {
  return status === 'failed' || (status === 'pending' && error !== null)
}
