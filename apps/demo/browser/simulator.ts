import { api, newIdempotencyKey } from './api.js'
import { fieldsOf, find, onSubmit, openDialog } from './dom.js'
import { CHANGED, catchUp } from './live.js'
import { navigate, urlOf } from './router.js'
import { draftsOf } from './storage.js'
import type { Changes } from './types.js'

const DRAFT = 'message'

const dialog = find<HTMLDialogElement>('#simulator')
const form = find<HTMLFormElement>('form', dialog)
const drafts = draftsOf<{ key: string; fields: Record<string, string> }>('simulator')
/** The text whose conversation opens when it comes in. With a queue, that is after the request has ended. */
let awaited: { text: string | undefined; from: string } | undefined

function openAwaited({ messages, conversations }: Changes): void {
  const message = messages.find(({ direction, text }) => direction === 'in' && text === awaited?.text)
  const conversation = conversations.find(({ contact }) => contact === message?.contact)
  if (!conversation) return
  const hasMovedOn = location.pathname !== awaited?.from || document.querySelector('dialog[open]:not(#simulator)')
  awaited = undefined
  if (!hasMovedOn) navigate(urlOf(`/conversations/${conversation.id}`))
}

/** The key stays the same only while the same text is sent again. */
function saveDraft(): string {
  const key = newIdempotencyKey()
  drafts.set(DRAFT, { key, fields: fieldsOf(form) })
  return key
}

function open(): void {
  for (const [name, value] of Object.entries(drafts.get(DRAFT)?.fields ?? {})) {
    find<HTMLInputElement>(`[name=${name}]`, form).value = value
  }
  openDialog(dialog, () => {
    if (form.ariaBusy === 'true') return
    drafts.delete(DRAFT)
    form.reset()
  })
}

export function startSimulator(): void {
  for (const button of document.querySelectorAll<HTMLElement>('.simulate')) {
    Object.assign(button, { hidden: false, onclick: open })
  }
  window.addEventListener(CHANGED, (event) => openAwaited((event as CustomEvent<Changes>).detail))
  form.oninput = saveDraft
  dialog.onclose = () => {
    if (form.ariaBusy === 'true') awaited = undefined
  }
  onSubmit(form, async ({ from, name, text }) => {
    awaited = { text, from: location.pathname }
    const headers = { 'idempotency-key': drafts.get(DRAFT)?.key ?? saveDraft() }
    await api('POST', '/simulated-messages', { from, name: name || undefined, text }, headers)
    drafts.delete(DRAFT)
    find<HTMLTextAreaElement>('textarea', dialog).value = ''
    dialog.close()
    catchUp()
  })
}
