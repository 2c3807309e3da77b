import { api } from './api.js'
import { attempt, find, onSubmit, openDialog, renderList, setText } from './dom.js'
import { send } from './outbox.js'
import { openConversation } from './router.js'
import { draftsOf } from './storage.js'
import type { Conversation, TemplateChoice, TextTemplate } from './types.js'

const dialog = find<HTMLDialogElement>('#template-dialog')
const form = find<HTMLFormElement>('form', dialog)
const select = find<HTMLSelectElement>('select', form)
const variableList = find('#template-variables')
/** By contact. */
const drafts = draftsOf<TemplateChoice>('template')
let templates: TextTemplate[] = []
let recipient: Conversation
/** What has been typed for any of the templates. */
let values: Record<string, string> = {}

function previewOf({ text }: TextTemplate): string {
  return text.replace(/\{\{\s*(\w+)\s*\}\}/g, (variable, name) => values[name]?.trim() || variable)
}

function fillVariable(label: HTMLElement, name: string): void {
  setText('span', label, `Value for {{${name}}}`)
  const input = find<HTMLInputElement>('input', label)
  if (!input.name) Object.assign(input, { name, value: values[name] ?? '' })
}

function render(): void {
  const template = templates[select.selectedIndex]
  renderList(variableList, template?.variables ?? [], String, 'variable', fillVariable)
  setText('#template-preview', form, template ? previewOf(template) : '')
}

async function loadTemplates(): Promise<void> {
  templates = await api<TextTemplate[]>('GET', '/templates')
  if (templates.length === 0) throw new Error('The business account has no approved text template.')
  const draft = drafts.get(recipient.contact)
  for (const { name, language } of templates) {
    select.add(
      new Option(`${name} (${language})`, undefined, false, name === draft?.name && language === draft.language),
    )
  }
  render()
}

/** Opens the dialog with `choice`, or else with what was typed for this conversation before. */
export function chooseTemplate(conversation: Conversation, choice?: TemplateChoice): void {
  const { contact, name } = conversation
  recipient = conversation
  if (choice) drafts.set(contact, choice)
  values = { name: name ?? '', ...drafts.get(contact)?.values }
  select.replaceChildren()
  render()
  openDialog(dialog, () => drafts.delete(contact))
  void attempt(form, loadTemplates)
}

export function startTemplates(onSend: () => void): void {
  find('#choose-template').onclick = () => {
    const conversation = openConversation()
    if (conversation) chooseTemplate(conversation)
  }
  form.oninput = ({ target }) => {
    const template = templates[select.selectedIndex]
    if (target instanceof HTMLInputElement) values[target.name] = target.value
    if (template) drafts.set(recipient.contact, { name: template.name, language: template.language, values })
    render()
  }
  onSubmit(form, async (fields) => {
    const template = templates[select.selectedIndex]
    if (!template || !dialog.open) return
    const body = { name: template.name, language: template.language, values: fields }
    send(recipient, previewOf(template), { path: `/conversations/${recipient.id}/template-replies`, body })
    drafts.delete(recipient.contact)
    dialog.close()
    onSend()
  })
}
