import type { ModelDefinition } from '@pair/openapi-schema'
import { MESSAGE_STATUSES } from './api-types.js'

const direction = { enum: ['in', 'out'] }
const notBlank = { pattern: '\\S' }

/** The API's schemas come from these tables. The rules say what a client may write. */
export const models = {
  Conversation: {
    table: 'conversations',
    createRules: { readUpTo: 'min:0|max:2147483647', doneUpTo: 'min:0|max:2147483647' },
    overrides: {
      lastDirection: direction,
      readUpTo: { description: 'The id of the newest message that the staff have read' },
      doneUpTo: { description: 'Messages up to this id need no answer' },
      windowClosesAt: { description: 'After this time, WhatsApp delivers only templates' },
    },
  },
  Message: {
    table: 'messages',
    createRules: { text: 'required|string|max:4096' },
    overrides: {
      direction,
      status: { enum: [...MESSAGE_STATUSES] },
      error: { description: 'Why a reply failed or, while it is `pending`, why it is not confirmed' },
    },
  },
  Faq: {
    table: 'faqs',
    createRules: { question: 'required|string', answer: 'required|string' },
    overrides: { question: notBlank, answer: notBlank },
  },
} satisfies Record<string, ModelDefinition>
