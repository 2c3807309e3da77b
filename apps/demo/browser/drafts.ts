import { load, save } from './storage.js'
import type { Conversation } from './types.js'

const typedHere = new Map<string, string>()

export function draftOf({ contact }: Conversation): string {
  return typedHere.get(contact) ?? load('localStorage', `draft:${contact}`) ?? ''
}

export function saveDraft({ contact }: Conversation, text: string): void {
  typedHere.set(contact, text)
  save('localStorage', `draft:${contact}`, text)
}
