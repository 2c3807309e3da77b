// One form serves every conversation. It shows the stored draft, so every tab has the same one.
import { find, lengthProblem, setText } from './dom.js'
import { isWindowOpen } from './format.js'
import { send } from './outbox.js'
import { openConversation } from './router.js'
import { draftOf, saveDraft } from './storage.js'
import { addView } from './store.js'

const form = find<HTMLFormElement>('#composer')
const field = find<HTMLTextAreaElement>('#reply')

function render(): void {
  const conversation = openConversation()
  if (!conversation) return
  const draft = draftOf(conversation)
  if (field.value !== draft) field.value = draft
  const isOpen = isWindowOpen(conversation)
  // A closed window takes neither a draft away, nor the field from under someone's fingers.
  form.hidden = !isOpen && !draft && document.activeElement !== field
  find('#window-closed').hidden = isOpen
  find('#draft-kept').hidden = !draft
  setText('#reply-problem', document, lengthProblem(field))
  find<HTMLButtonElement>('[type=submit]', form).disabled = !isOpen || lengthProblem(field) !== ''
}

function setDraft(text: string): void {
  const conversation = openConversation()
  if (!conversation) return
  if (field.value !== text) field.value = text
  saveDraft(conversation, field.value)
  render()
}

export function addToDraft(text: string): void {
  setDraft(field.value.trim() ? `${field.value.trimEnd()} ${text}` : text)
  field.focus()
}

/** Pressed twice, a saved answer goes in once. */
export function useAnswer(text: string): void {
  if (field.value.trimEnd().endsWith(text.trim())) field.focus()
  else addToDraft(text)
}

export function startComposer(onSend: () => void): void {
  field.oninput = () => setDraft(field.value)
  field.onkeydown = (event) => {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) form.requestSubmit()
  }
  form.onsubmit = (event) => {
    event.preventDefault()
    render()
    const conversation = openConversation()
    const text = field.value.trim()
    field.focus()
    if (!conversation || !text || !isWindowOpen(conversation) || lengthProblem(field)) return
    // The text moves to the outbox at once, so the field is free for the next one.
    send(conversation, text, { path: `/conversations/${conversation.id}/replies`, body: { text } })
    setDraft('')
    onSend()
  }
  addView(render)
}
