import { api } from './api.js'
import { find, onSubmit, renderList, setText } from './dom.js'

interface Message {
  id: number
  direction: 'in' | 'out'
  contact: string
  contactName: string | null
  text: string
  status: string
  error: string | null
  createdAt: string
}

const POLL_MS = 1500
const STATUS_LABELS: Record<string, string> = {
  pending: 'Sending',
  sent: 'Sent',
  delivered: 'Delivered',
  read: 'Read',
  played: 'Played',
  failed: 'Not delivered',
}

const inbox = find('#inbox')
const thread = find('#thread')
const composer = find<HTMLFormElement>('#composer')
const draft = find<HTMLTextAreaElement>('#reply')
const drafts = new Map<string | undefined, string>()
let messages: Message[] = []
let openContact: string | undefined
let refreshes = 0

const addressOf = ({ contact }: Message): string => (/^\d+$/.test(contact) ? `+${contact}` : contact)
const nameOf = (message: Message): string => message.contactName?.trim() || addressOf(message)
const openThread = (): Message[] => messages.filter(({ contact }) => contact === openContact)

function timeOf({ createdAt }: Message): string {
  const date = new Date(createdAt)
  const isToday = date.toDateString() === new Date().toDateString()
  return date.toLocaleString([], isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' })
}

function fillConversation(element: HTMLElement, latest: Message): void {
  setText('.avatar', element, /\p{L}/u.exec(nameOf(latest))?.[0].toUpperCase() ?? '#')
  setText('.name', element, nameOf(latest))
  setText('.preview', element, `${latest.direction === 'out' ? 'You: ' : ''}${latest.text.slice(0, 200)}`)
  setText('time', element, timeOf(latest))
  const button = find('button', element)
  button.ariaCurrent = String(latest.contact === openContact)
  button.onclick = () => open(latest.contact)
}

function fillMessage(element: HTMLElement, message: Message): void {
  element.className = `bubble ${message.direction} ${message.status}`
  setText('.text', element, message.text)
  setText('time', element, timeOf(message))
  setText('.status', element, [STATUS_LABELS[message.status], message.error].filter(Boolean).join(': '))
}

function render(): void {
  const latest = [...new Map(messages.map((message) => [message.contact, message])).values()].sort(
    (a, b) => b.id - a.id,
  )
  openContact ??= latest[0]?.contact
  inbox.classList.toggle('empty', messages.length === 0)
  renderList(find('#conversations'), latest, ({ contact }) => contact, 'conversation', fillConversation)

  const shown = openThread()
  const last = shown.at(-1)
  const hasNews = thread.lastElementChild?.getAttribute('data-key') !== String(last?.id)
  renderList(thread, shown, ({ id }) => String(id), 'message', fillMessage)
  setText('#thread-name', inbox, last ? nameOf(last) : 'Conversation')
  setText('#thread-address', inbox, last?.contactName ? addressOf(last) : '')
  if (hasNews) thread.scrollTop = thread.scrollHeight
}

/** Each conversation keeps its own draft, so that nobody gets an answer meant for someone else. */
function open(contact: string | undefined): void {
  if (openContact !== undefined) {
    drafts.set(openContact, draft.value)
    draft.value = drafts.get(contact) ?? ''
  }
  openContact = contact
  render()
}

async function refresh(): Promise<void> {
  const turn = ++refreshes
  const latest = await api<Message[]>('GET', '/messages')
  // A slow answer must not replace a newer one.
  if (turn !== refreshes) return
  messages = latest
  render()
}

export async function openNewestConversation(): Promise<void> {
  await refresh()
  open(messages.at(-1)?.contact)
}

export function addToReply(text: string): void {
  draft.value = draft.value.trim() ? `${draft.value.trimEnd()} ${text}` : text
  draft.dispatchEvent(new Event('input', { bubbles: true }))
  draft.focus()
}

async function poll(): Promise<void> {
  const offline = find('#offline')
  if (!document.hidden)
    offline.hidden = await refresh().then(
      () => true,
      () => false,
    )
  setTimeout(poll, POLL_MS)
}

export async function startInbox(): Promise<void> {
  onSubmit(composer, async ({ text }, key) => {
    const contact = openContact
    const message = openThread()[0]
    if (!message) throw new Error('Choose a conversation first.')
    await api('POST', `/messages/${message.id}/replies`, { text }, key)
    drafts.delete(contact)
    if (contact === openContact) composer.reset()
    await refresh()
  })
  draft.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) composer.requestSubmit()
  })
  await poll()
}
