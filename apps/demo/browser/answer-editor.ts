// One dialog serves every saved answer. All that belongs to one edit is in its `Edit`, so a late answer from the server
// cannot touch another.
import { api, newIdempotencyKey, type RequestError } from './api.js'
import { find, openDialog, setBusy, setText, validFields } from './dom.js'
import { catchUp } from './live.js'
import { draftsOf } from './storage.js'
import { renderViews } from './store.js'
import { showToast } from './toast.js'
import type { Faq } from './types.js'

type Fields = Pick<Faq, 'question' | 'answer'>

export interface AnswerDraft {
  id: string
  fields: Fields
  /** The stored version that the user has seen. A new answer has none. */
  base?: Faq | undefined
  /** A save that got no answer, and so may have been stored. */
  unanswered?: { key: string; fields: Fields } | undefined
}

type Action = (edit: Edit) => Promise<void>

interface Edit {
  draft: AnswerDraft
  problem?: string
  conflict?: { theirs: Faq; action: Action } | undefined
}

const dialog = find<HTMLDialogElement>('#answer-dialog')
const form = find<HTMLFormElement>('form', dialog)
const question = find<HTMLInputElement>('#question')
const answer = find<HTMLTextAreaElement>('#answer')
const theirAnswer = find('#their-answer')
const drafts = draftsOf<AnswerDraft>('answer')
/** The edits that wait for the server, by their draft's id. */
const running = new Map<string, Edit>()
let current: Edit

const isShown = (draft: AnswerDraft): boolean => dialog.open && current.draft.id === draft.id
const isSame = (a: Fields, b: Fields): boolean => a.question === b.question && a.answer === b.answer

export const isSaving = ({ id }: AnswerDraft): boolean => running.has(id)

export const unsavedAnswers = (): AnswerDraft[] => drafts.all().filter((draft) => !isShown(draft))

function render(): void {
  const { draft, problem = '', conflict } = current
  setText('h2', dialog, draft.base ? 'Edit saved answer' : 'New saved answer')
  setText('.problem', form, problem)
  setText('.close', form, isSaving(draft) ? 'Close' : 'Cancel')
  setBusy(form, isSaving(draft))
  find('#delete-answer').hidden = !draft.base
  theirAnswer.hidden = !conflict
  setText('.question', theirAnswer, conflict?.theirs.question ?? '')
  setText('.answer', theirAnswer, conflict?.theirs.answer ?? '')
  setText('button', theirAnswer, conflict?.action === remove ? 'Delete their version' : 'Replace their version')
}

function show(edit: Edit): void {
  current = edit
  question.value = edit.draft.fields.question
  answer.value = edit.draft.fields.answer
  openDialog(dialog, () => isSaving(edit.draft) || drafts.delete(edit.draft.id))
  render()
}

export function resumeAnswer(draft: AnswerDraft): void {
  show(running.get(draft.id) ?? { draft })
}

export function editAnswer(base?: Faq): void {
  const begun = [...[...running.values()].map(({ draft }) => draft), ...drafts.all()]
  const fields = { question: base?.question ?? '', answer: base?.answer ?? '' }
  resumeAnswer(begun.find((draft) => base && draft.base?.id === base.id) ?? { id: newIdempotencyKey(), fields, base })
}

const ifMatch = ({ version }: Faq): Record<string, string> => ({ 'if-match': `"${version}"` })

/** Sends `unanswered` under its own key, so the server stores it once however often it comes. */
async function write(draft: AnswerDraft): Promise<void> {
  const { base, unanswered } = draft
  if (!unanswered) return
  drafts.set(draft.id, draft)
  const headers = { 'idempotency-key': unanswered.key, ...(base && ifMatch(base)) }
  try {
    draft.base = await api<Faq>(
      base ? 'PATCH' : 'POST',
      `/faqs${base ? `/${base.id}` : ''}`,
      unanswered.fields,
      headers,
    )
    draft.unanswered = undefined
  } catch (error) {
    // Any other failure, such as a 429, says nothing of an earlier attempt.
    if ([400, 404, 412].includes((error as RequestError).status ?? 0)) draft.unanswered = undefined
    throw error
  } finally {
    drafts.set(draft.id, draft)
  }
}

/** Shows the newer version beside what was typed. Only its own button writes over it. */
async function showConflict(edit: Edit, { id }: Faq, action: Action): Promise<void> {
  const theirs = await api<Faq>('GET', `/faqs/${id}`)
  if (action === save && isSame(theirs, edit.draft.fields)) return
  edit.conflict = { theirs, action }
  throw new Error('Someone has changed this answer.')
}

async function save(edit: Edit): Promise<void> {
  const { draft } = edit
  try {
    const earlier = draft.unanswered
    await write(draft)
    if (earlier && isSame(earlier.fields, draft.fields)) return
    draft.unanswered = { key: newIdempotencyKey(), fields: draft.fields }
    await write(draft)
  } catch (error) {
    const { status } = error as RequestError
    if (status === 412 && draft.base) return showConflict(edit, draft.base, save)
    if (status !== 404) throw error
    draft.base = undefined
    edit.conflict = undefined
    drafts.set(draft.id, draft)
    throw new Error('Someone has deleted this answer. Save to add it again.')
  }
}

async function remove(edit: Edit): Promise<void> {
  const { base } = edit.draft
  if (!base) return
  try {
    await api('DELETE', `/faqs/${base.id}`, undefined, ifMatch(base))
  } catch (error) {
    const { status } = error as RequestError
    if (status === 412) return showConflict(edit, base, remove)
    if (status !== 404) throw error
  }
  const fields = { question: base.question, answer: base.answer }
  const headers = { 'idempotency-key': newIdempotencyKey() }
  showToast(`Deleted “${base.question}”`, {
    label: 'Undo',
    run: () => api('POST', '/faqs', fields, headers).then(catchUp),
  })
}

async function run(edit: Edit, action: Action): Promise<void> {
  const { draft } = edit
  if (isSaving(draft)) return
  if (action === save) {
    if (!validFields(form)) return
    draft.fields = { question: question.value, answer: answer.value }
  }
  running.set(draft.id, edit)
  edit.problem = ''
  render()
  try {
    await action(edit)
    drafts.delete(draft.id)
    if (isShown(draft)) dialog.close()
  } catch (error) {
    edit.problem = (error as Error).message
    const text = `“${draft.fields.question}” was not ${action === save ? 'saved' : 'deleted'}. ${edit.problem}`
    if (!isShown(draft)) showToast(text, { label: 'Open', run: () => resumeAnswer(drafts.get(draft.id) ?? draft) })
  }
  running.delete(draft.id)
  if (isShown(draft)) render()
  renderViews()
  catchUp()
}

export function startAnswerEditor(): void {
  form.oninput = () => {
    const { draft } = current
    draft.fields = { question: question.value, answer: answer.value }
    if (!draft.unanswered && isSame(draft.fields, draft.base ?? { question: '', answer: '' })) drafts.delete(draft.id)
    else drafts.set(draft.id, draft)
  }
  form.onsubmit = (event) => {
    event.preventDefault()
    void run(current, save)
  }
  find('#delete-answer').onclick = () => run(current, remove)
  find('button', theirAnswer).onclick = () => {
    const { draft, conflict } = current
    if (!conflict || isSaving(draft)) return
    draft.base = conflict.theirs
    void run(current, conflict.action)
  }
  dialog.onclose = renderViews
}
