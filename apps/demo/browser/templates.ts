import { api } from './api.js'
import { attempt, find, onSubmit, openDialog, renderList, setText } from './dom.js'
import { send } from './outbox.js'
import { openConversation } from './router.js'
import type { Conversation, TextTemplate } from './types.js'

const dialog = find<HTMLDialogElement>('#template-dialog')
const form = find<HTMLFormElement>('form', dialog)
const choice = find<HTMLSelectElement>('select', form)
const variableList = find('#template-variables')
let templates: TextTemplate[] = []
let recipient: Conversation | undefined

function previewOf({ text }: TextTemplate): string {
  const values = new FormData(form)
  return text.replace(/\{\{\s*(\w+)\s*\}\}/g, (variable, name) => String(values.get(name) ?? '').trim() || variable)
}

function fillVariable(label: HTMLElement, name: string): void {
  setText('span', label, `Value for {{${name}}}`)
  const input = find<HTMLInputElement>('input', label)
  if (!input.name && name === 'name') input.value = recipient?.name ?? ''
  input.name = name
}

function render(): void {
  const template = templates[choice.selectedIndex]
  renderList(variableList, template?.variables ?? [], String, 'variable', fillVariable)
  setText('#template-preview', form, template ? previewOf(template) : '')
}

async function open(): Promise<void> {
  recipient = openConversation()
  choice.replaceChildren()
  render()
  openDialog(dialog)
  await attempt(form, async () => {
    templates = await api<TextTemplate[]>('GET', '/templates')
    if (templates.length === 0) throw new Error('The business account has no approved text template.')
    choice.replaceChildren(...templates.map(({ name, language }) => new Option(`${name} (${language})`)))
    render()
  })
}

export function startTemplates(onSend: () => void): void {
  find('#choose-template').onclick = open
  form.oninput = render
  onSubmit(form, async (values) => {
    const template = templates[choice.selectedIndex]
    if (!template || !recipient) return
    const body = { name: template.name, language: template.language, values }
    send(recipient, previewOf(template), { path: `/conversations/${recipient.id}/template-replies`, body })
    dialog.close()
    onSend()
  })
}
