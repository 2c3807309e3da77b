// Text that someone has typed, until the server has it or they discard it. It is in localStorage, so it outlives its tab
// and all tabs share it. Each piece has a key of its own, so that no tab writes over another's.
import { renderViews } from './store.js'
import type { Conversation } from './types.js'

const KINDS = ['draft', 'reply', 'template', 'answer', 'simulator'] as const

type Kind = (typeof KINDS)[number]

/** What the browser refused to store. It lasts as long as the page, which then asks before it closes. */
const unstored = new Map<string, string>()

function stored(): Record<string, string> {
  try {
    return localStorage
  } catch {
    return {}
  }
}

function read(key: string): string {
  return unstored.get(key) ?? stored()[key] ?? ''
}

function write(key: string, text: string): void {
  try {
    if (text) localStorage.setItem(key, text)
    else localStorage.removeItem(key)
    unstored.delete(key)
  } catch {
    unstored.set(key, text)
  }
}

function keysOf(kind: Kind): string[] {
  const keys = new Set([...Object.keys(stored()), ...unstored.keys()])
  return [...keys].filter((key) => key.startsWith(`${kind}:`) && read(key))
}

export const draftOf = ({ contact }: Conversation): string => read(`draft:${contact}`)

export const saveDraft = ({ contact }: Conversation, text: string): void => write(`draft:${contact}`, text)

export interface Drafts<Draft> {
  get(id: string): Draft | undefined
  all(): Draft[]
  set(id: string, draft: Draft): void
  delete(id: string): void
}

export function draftsOf<Draft>(kind: Exclude<Kind, 'draft'>): Drafts<Draft> {
  return {
    get: (id) => JSON.parse(read(`${kind}:${id}`) || 'null') ?? undefined,
    all: () => keysOf(kind).map((key) => JSON.parse(read(key))),
    set: (id, draft) => write(`${kind}:${id}`, JSON.stringify(draft)),
    delete: (id) => write(`${kind}:${id}`, ''),
  }
}

export const hasUnsentText = (): boolean => KINDS.flatMap(keysOf).some((key) => read(key).trim())

export function forgetAll(): void {
  for (const key of KINDS.flatMap(keysOf)) write(key, '')
}

window.addEventListener('storage', renderViews)
window.addEventListener('beforeunload', (event) => [...unstored.values()].some(Boolean) && event.preventDefault())
