import { find, setText } from './dom.js'

const SHOWN_FOR_MS = 12_000

const toast = find('#toast')
let timer: number | undefined

export function showToast(text: string, undo?: () => Promise<unknown>): void {
  const button = find('button', toast)
  setText('p', toast, text)
  button.hidden = !undo
  button.onclick = () => {
    toast.hidePopover()
    undo?.().catch((error: Error) => showToast(error.message, undo))
  }
  toast.showPopover()
  clearTimeout(timer)
  timer = setTimeout(() => toast.hidePopover(), SHOWN_FOR_MS)
}

export function showFailure(error: Error): void {
  showToast(error.message)
}
