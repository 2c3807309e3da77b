import { api } from './api.js'
import { find, onSubmit, openDialog } from './dom.js'
import { CHANGED, catchUp } from './live.js'
import { navigate } from './router.js'
import type { Changes } from './types.js'

const dialog = find<HTMLDialogElement>('#simulator')
/** The text whose conversation opens when it comes in. With the queue, that is after the request has ended. */
let awaited: string | undefined

function openAwaited({ messages, conversations }: Changes): void {
  const message = messages.find(({ direction, text }) => direction === 'in' && text === awaited)
  const conversation = conversations.find(({ contact }) => contact === message?.contact)
  if (!conversation) return
  awaited = undefined
  navigate(`/conversations/${conversation.id}`)
}

export function startSimulator(): void {
  for (const button of document.querySelectorAll<HTMLElement>('.simulate')) {
    Object.assign(button, { hidden: false, onclick: () => openDialog(dialog) })
  }
  window.addEventListener(CHANGED, (event) => openAwaited((event as CustomEvent<Changes>).detail))
  onSubmit(find('form', dialog), async ({ from, name, text }) => {
    awaited = text
    await api('POST', '/simulated-messages', { from, name: name || undefined, text })
    find<HTMLTextAreaElement>('textarea', dialog).value = ''
    dialog.close()
    catchUp()
  })
}
