// Text from customers only ever goes into textContent.
import type { RequestError } from './api.js'

export function find<Found extends HTMLElement = HTMLElement>(selector: string, within: ParentNode = document): Found {
  const found = within.querySelector<Found>(selector)
  if (!found) throw new Error(`The page has no ${selector}`)
  return found
}

export function fromTemplate(id: string): HTMLElement {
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
  const focused = document.activeElement
  const keys = new Set(items.map(keyOf))
  const existing = new Map([...list.children].map((child) => [child.getAttribute('data-key'), child as HTMLElement]))
  for (const [key, element] of existing) if (!keys.has(key ?? '')) element.remove()
  for (const [index, item] of items.entries()) {
    const element = existing.get(keyOf(item)) ?? fromTemplate(template)
    element.dataset.key = keyOf(item)
    fill(element, item)
    if (list.children[index] !== element) list.insertBefore(element, list.children[index] ?? null)
  }
  // An element that moves loses the focus.
  if (focused !== document.activeElement && list.contains(focused))
    (focused as HTMLElement).focus({ preventScroll: true })
}

const sleep = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

type Field = HTMLInputElement | HTMLTextAreaElement

/** A busy form takes no typing, which its answer would throw away. */
export function setBusy(part: HTMLElement, isBusy: boolean): void {
  part.ariaBusy = String(isBusy)
  for (const field of part.querySelectorAll<Field>('input, textarea')) field.readOnly = isBusy
}

/** Runs one action at a time in a part of the page, and shows its failure in that part's `.problem`. */
export async function attempt(part: HTMLElement, action: () => Promise<unknown>): Promise<void> {
  if (part.ariaBusy === 'true') return
  setBusy(part, true)
  setText('.problem', part, '')
  try {
    await action()
  } catch (error) {
    setText('.problem', part, (error as Error).message)
  } finally {
    setBusy(part, false)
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

/** For a field with `data-limit`. The browser's own `maxlength` would cut pasted text in silence. */
export function lengthProblem(field: Field): string {
  const [length, limit] = [[...field.value.trim()].length, Number(field.dataset.limit)]
  return length > limit
    ? `Too long: ${length.toLocaleString()} characters, and the limit is ${limit.toLocaleString()}.`
    : ''
}

export function fieldsOf(form: HTMLFormElement): Record<string, string> {
  return Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]))
}

/** The form's fields, trimmed. If one is too long, or is required and has only spaces, the form says so instead. */
export function validFields(form: HTMLFormElement): Record<string, string> | undefined {
  const fields = [...form.querySelectorAll<Field>('input, textarea')]
  for (const field of fields) field.value = field.value.trim()
  const tooLong = fields.find(lengthProblem)
  if (!tooLong) return form.reportValidity() ? fieldsOf(form) : undefined
  setText('.problem', form, lengthProblem(tooLong))
  tooLong.focus()
  return undefined
}

export function onSubmit(form: HTMLFormElement, action: (fields: Record<string, string>) => Promise<unknown>): void {
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    const fields = validFields(form)
    if (fields) void attempt(form, () => action(fields))
  })
}

/** Only its own button calls `onCancel`. Escape and Back close a dialog too, and discard nothing. */
export function openDialog(dialog: HTMLDialogElement, onCancel?: () => unknown): void {
  setText('.problem', dialog, '')
  find('.close', dialog).onclick = () => {
    onCancel?.()
    dialog.close()
  }
  dialog.showModal()
}

/** The second click of a double click would repeat the action, or hit whatever has come to lie under the pointer. */
export function ignoreDoubleClicks(): void {
  function ignore(event: MouseEvent): void {
    if (event.detail < 2 || !(event.target as Element).closest('button, a')) return
    event.preventDefault()
    event.stopPropagation()
  }
  for (const type of ['mousedown', 'click'] as const) document.addEventListener(type, ignore, { capture: true })
}

/** Presses a "load more" button when it scrolls into view. */
export function pressWhenSeen(button: HTMLElement): void {
  new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && button.click()).observe(button)
}
