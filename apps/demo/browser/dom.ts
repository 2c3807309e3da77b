// Text from customers only ever goes into textContent.
import type { RequestError } from './api.js'

export function find<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector)
  if (!found) throw new Error(`The page has no ${selector}`)
  return found
}

function fromTemplate(id: string): HTMLElement {
  return find<HTMLTemplateElement>(`#${id}`).content.firstElementChild?.cloneNode(true) as HTMLElement
}

export function setText(selector: string, within: ParentNode, text: string): void {
  const element = find(selector, within)
  // Writing the same text again would drop the reader's selection.
  if (element.textContent !== text) element.textContent = text
}

/** Makes a list show `items`, keeping the elements that it has, and with them focus and scroll position. */
export function renderList<Item>(
  list: HTMLElement,
  items: Item[],
  keyOf: (item: Item) => string,
  template: string,
  fill: (element: HTMLElement, item: Item) => void,
): void {
  const keys = new Set(items.map(keyOf))
  const existing = new Map([...list.children].map((child) => [child.getAttribute('data-key'), child as HTMLElement]))
  for (const [key, element] of existing) if (!keys.has(key ?? '')) element.remove()
  for (const [index, item] of items.entries()) {
    const element = existing.get(keyOf(item)) ?? fromTemplate(template)
    element.dataset.key = keyOf(item)
    fill(element, item)
    if (list.children[index] !== element) list.insertBefore(element, list.children[index] ?? null)
  }
}

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/** Runs one action at a time in a part of the page, and shows its failure in that part's `.problem`. */
export async function attempt(part: HTMLElement, action: () => Promise<unknown>): Promise<void> {
  if (part.ariaBusy === 'true') return
  part.ariaBusy = 'true'
  setText('.problem', part, '')
  try {
    await action()
  } catch (error) {
    setText('.problem', part, (error as Error).message)
  } finally {
    part.ariaBusy = 'false'
  }
}

/** For what the page cannot do without: shows each failure in the part's `.problem`, waits, and tries again. */
export async function keepTrying<Result>(part: HTMLElement, action: () => Promise<Result>): Promise<Result> {
  for (;;) {
    try {
      const result = await action()
      setText('.problem', part, '')
      return result
    } catch (error) {
      const { message, retryAfter = 2 } = error as RequestError
      setText('.problem', part, message)
      await sleep(retryAfter * 1000)
    }
  }
}

/** `action` gets the form's fields, trimmed. A required field of only spaces stops it. */
export function onSubmit(form: HTMLFormElement, action: (fields: Record<string, string>) => Promise<unknown>): void {
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    for (const field of form.querySelectorAll<HTMLInputElement>('input, textarea')) field.value = field.value.trim()
    if (!form.reportValidity()) return
    const fields = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]))
    void attempt(form, () => action(fields))
  })
}

export function openDialog(dialog: HTMLDialogElement): void {
  setText('.problem', dialog, '')
  find('.close', dialog).onclick = () => dialog.close()
  dialog.showModal()
}

/** Presses a "load more" button when it scrolls into view. */
export function pressWhenSeen(button: HTMLElement): void {
  new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && button.click()).observe(button)
}
