// Text from customers only ever goes into textContent.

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

/** `action` gets the fields, and an idempotency key that stays the same while an unchanged form is sent again. */
export function onSubmit(
  form: HTMLFormElement,
  action: (fields: Record<string, string>, key: string) => Promise<unknown>,
): void {
  let key: string | undefined
  form.addEventListener('input', () => {
    key = undefined
  })
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    const fields = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]))
    void attempt(form, async () => {
      key ??= crypto.getRandomValues(new Uint32Array(4)).join('-')
      await action(fields, key)
      key = undefined
    })
  })
}
