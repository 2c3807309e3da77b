import { find, fromTemplate, setText } from './dom.js'

const SHOWN_FOR_MS = 12_000

const toasts = find('#toasts')

/** Each stays for a time of its own, so a second one does not take the first one's button away. */
export function showToast(text: string, action?: { label: string; run(): unknown }): void {
  const toast = fromTemplate('toast')
  const button = find('button', toast)
  setText('p', toast, text)
  Object.assign(button, { hidden: !action, textContent: action?.label })
  button.onclick = () => press(button, async () => Promise.resolve(action?.run()).then(() => toast.remove()))
  toasts.append(toast)

  const timer = setInterval(() => {
    // Behind a dialog, its button cannot be reached.
    if (toast.isConnected && (toast.matches(':hover, :focus-within') || document.querySelector('dialog[open]'))) return
    clearInterval(timer)
    toast.remove()
  }, SHOWN_FOR_MS)
  // Again, so that it lies over whatever has opened since.
  toasts.hidePopover()
  toasts.showPopover()
}

/** Runs a button's action unless it is running already, and shows a failure as a toast. */
export async function press(button: HTMLElement, action: () => Promise<unknown>): Promise<void> {
  if (button.ariaBusy === 'true') return
  button.ariaBusy = 'true'
  await action().catch((error: Error) => showToast(error.message))
  button.ariaBusy = null
}
