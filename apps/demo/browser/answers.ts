import {
  type AnswerDraft,
  editAnswer,
  isSaving,
  resumeAnswer,
  startAnswerEditor,
  unsavedAnswers,
} from './answer-editor.js'
import { api } from './api.js'
import { useAnswer } from './composer.js'
import { find, keepTrying, renderList, setText } from './dom.js'
import { isWindowOpen } from './format.js'
import { openConversation } from './router.js'
import { addMissing, addView, faqs } from './store.js'
import type { Faq } from './types.js'

/** Beside the conversation on a wide screen, and a popover on any other. */
const pane = find('#answers')

function fill(item: HTMLElement, faq: Faq): void {
  const conversation = openConversation()
  setText('.question', item, faq.question)
  setText('.answer', item, faq.answer)
  Object.assign(find('.edit', item), { ariaLabel: `Edit: ${faq.question}`, onclick: () => editAnswer(faq) })
  Object.assign(find('.use', item), {
    disabled: !conversation || !isWindowOpen(conversation),
    onclick() {
      pane.hidePopover()
      useAnswer(faq.answer)
    },
  })
}

function fillDraft(item: HTMLElement, draft: AnswerDraft): void {
  setText('.prefix', item, isSaving(draft) ? 'Saving…' : 'Not saved:')
  setText('bdi', item, draft.fields.question || draft.fields.answer)
  find('button', item).onclick = () => resumeAnswer(draft)
}

function render(): void {
  renderList(find('#answer-drafts'), unsavedAnswers(), ({ id }) => id, 'answer-draft', fillDraft)
  find('#answers-hint').hidden = !openConversation()
  const shown = [...faqs.values()].filter((faq) => faq !== null).sort((a, b) => a.question.localeCompare(b.question))
  renderList(find('#faqs'), shown, ({ id }) => String(id), 'faq', fill)
}

export async function startAnswers(): Promise<void> {
  find('#new-answer').onclick = () => editAnswer()
  startAnswerEditor()
  addView(render)
  addMissing(faqs, await keepTrying(pane, () => api<Faq[]>('GET', '/faqs')))
}
