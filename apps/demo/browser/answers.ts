import { api } from './api.js'
import { attempt, find, onSubmit, renderList, setText } from './dom.js'
import { addToReply } from './inbox.js'

interface Faq {
  id: number
  question: string
  answer: string
}

const card = find('#answers')
const dialog = find<HTMLDialogElement>('#answer-dialog')
const form = find<HTMLFormElement>('form', dialog)
const deleteButton = find('#delete-answer')
let editing: Faq | undefined

function edit(faq?: Faq): void {
  editing = faq
  setText('h2', dialog, faq ? 'Edit saved answer' : 'New saved answer')
  setText('.problem', dialog, '')
  find<HTMLInputElement>('#question').value = faq?.question ?? ''
  find<HTMLTextAreaElement>('#answer').value = faq?.answer ?? ''
  deleteButton.hidden = !faq
  dialog.showModal()
}

function fill(element: HTMLElement, faq: Faq): void {
  setText('.question', element, faq.question)
  setText('.answer', element, faq.answer)
  Object.assign(find('.use', element), { ariaLabel: `Use: ${faq.question}`, onclick: () => addToReply(faq.answer) })
  Object.assign(find('.edit', element), { ariaLabel: `Edit: ${faq.question}`, onclick: () => edit(faq) })
}

async function refresh(): Promise<void> {
  renderList(find('ul', card), await api<Faq[]>('GET', '/faqs'), ({ id }) => String(id), 'faq', fill)
}

function closeAndRefresh(): Promise<void> {
  dialog.close()
  return attempt(card, refresh)
}

export function startAnswers(): Promise<void> {
  find('#new-answer').onclick = () => edit()
  find('#cancel-answer').onclick = () => dialog.close()
  deleteButton.onclick = () => attempt(form, () => api('DELETE', `/faqs/${editing?.id}`).then(closeAndRefresh))
  onSubmit(form, async (fields, key) => {
    await (editing ? api('PATCH', `/faqs/${editing.id}`, fields) : api('POST', '/faqs', fields, key))
    await closeAndRefresh()
  })
  return attempt(card, refresh)
}
