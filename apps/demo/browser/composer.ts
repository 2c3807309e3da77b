// One form serves every conversation. What belongs to a conversation is in drafts.ts and outbox.ts.
import { find } from './dom.js'
import { draftOf, saveDraft } from './drafts.js'
import { isWindowOpen } from './format.js'
import { send } from './outbox.js'
import { openConversation } from './router.js'
import { addView } from './store.js'

const form = find<HTMLFormElement>('#composer')
const field = find<HTMLTextAreaElement>('#reply')
let shownId: number | undefined

function setDraft(text: string): void {
  const conversation = openConversation()
  if (!conversation) return
  if (field.value !== text) field.value = text
  saveDraft(conversation, text)
}

export function addToDraft(text: string): void {
  setDraft(field.value.trim() ? `${field.value.trimEnd()} ${text}` : text)
  field.focus()
}

function render(): void {
  const conversation = openConversation()
  if (conversation && conversation.id !== shownId) field.value = draftOf(conversation)
  shownId = conversation?.id
  form.hidden = !conversation || !isWindowOpen(conversation)
  find('#window-closed').hidden = !form.hidden
}

export function startComposer(onSend: () => void): void {
  field.oninput = () => setDraft(field.value)
  field.onkeydown = (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit()
  }
  form.onsubmit = (event) => {
    event.preventDefault()
    const conversation = openConversation()
    const text = field.value.trim()
    field.focus()
    if (!conversation || !text) return
    // The text moves to the outbox at once, so the field is free for the next one.
    send(conversation, text, { path: `/conversations/${conversation.id}/replies`, body: { text } })
    setDraft('')
    onSend()
  }
  addView(render)
}
