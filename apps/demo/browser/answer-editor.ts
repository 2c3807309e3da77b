import { api, newIdempotencyKey, type RequestError } from './api.js'
import { attempt, find, onSubmit, openDialog, setText } from './dom.js'
import { catchUp } from './live.js'
import { showToast } from './toast.js'
import type { Faq } from './types.js'

const dialog = find<HTMLDialogElement>('#answer-dialog')
const form = find<HTMLFormElement>('form', dialog)
const theirs = find('#their-answer')
const deleteButton = find('#delete-answer')
/** The stored version that the user has seen. */
let editing: Faq | undefined
let key = newIdempotencyKey()

export function editAnswer(faq?: Faq): void {
  editing = faq
  key = newIdempotencyKey()
  setText('h2', dialog, faq ? 'Edit saved answer' : 'New saved answer')
  find<HTMLInputElement>('#question').value = faq?.question ?? ''
  find<HTMLTextAreaElement>('#answer').value = faq?.answer ?? ''
  theirs.hidden = true
  deleteButton.hidden = !faq
  openDialog(dialog)
}

/** Writes only over the version that the user has seen. If there is a newer one, it shows beside what they typed. */
async function write(method: 'PATCH' | 'DELETE', { id, version }: Faq, fields?: object): Promise<void> {
  try {
    await api(method, `/faqs/${id}`, fields, { 'if-match': `"${version}"` })
  } catch (error) {
    const { status } = error as RequestError
    if (status === 404) {
      editing = undefined
      deleteButton.hidden = true
      throw new Error('Someone has deleted this answer. Save to add it again.')
    }
    if (status !== 412) throw error
    editing = await api<Faq>('GET', `/faqs/${id}`)
    setText('.question', theirs, editing.question)
    setText('.answer', theirs, editing.answer)
    theirs.hidden = false
    throw new Error(
      `Someone has changed this answer. ${fields ? 'Save again to replace' : 'Delete again to remove'} their version.`,
    )
  }
}

async function save(fields: Record<string, string>): Promise<void> {
  if (editing) await write('PATCH', editing, fields)
  else await api('POST', '/faqs', fields, { 'idempotency-key': key })
  dialog.close()
  catchUp()
}

async function remove(): Promise<void> {
  if (!editing) return
  const { question, answer } = editing
  await write('DELETE', editing)
  dialog.close()
  catchUp()
  const headers = { 'idempotency-key': newIdempotencyKey() }
  showToast('Saved answer deleted.', () => api('POST', '/faqs', { question, answer }, headers).then(catchUp))
}

export function startAnswerEditor(): void {
  // The key stays the same only while the same text is sent again.
  form.oninput = () => {
    key = newIdempotencyKey()
  }
  deleteButton.onclick = () => attempt(form, remove)
  onSubmit(form, save)
}
