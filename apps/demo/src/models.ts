import type { JsonSchema, ModelDefinition } from '@pair/openapi-schema'

const direction = { enum: ['in', 'out'] }
const notBlank = (example: string): JsonSchema => ({ pattern: '\\S', examples: [example] })

/** The API's schemas and `model-types.ts` come from these tables. The rules say what a client may write. */
export const models = {
  Conversation: {
    table: 'conversations',
    createRules: { readUpTo: 'min:0|max:2147483647', doneUpTo: 'min:0|max:2147483647' },
    overrides: {
      contact: { description: "A phone number's digits, a business-scoped user id, or a group's id" },
      lastDirection: direction,
      readUpTo: { description: 'The id of the newest message that the staff have read', examples: [41] },
      doneUpTo: { description: 'Messages up to this id need no answer', examples: [41] },
      windowClosesAt: { description: 'After this time, WhatsApp delivers only templates' },
    },
  },
  Message: {
    table: 'messages',
    createRules: { text: 'required|string|max:4096' },
    overrides: {
      direction,
      text: { examples: ['Your order left our warehouse this morning.'] },
      status: { enum: ['received', 'pending', 'sent', 'failed', 'delivered', 'read', 'played'] },
      error: { description: 'Why a reply failed or, while it is `pending`, why it is not confirmed' },
      waitingReason: { description: 'Why a `pending` reply has not left yet. It goes by itself once that has passed' },
      outboxId: { writeOnly: true },
    },
  },
  Faq: {
    table: 'faqs',
    createRules: { question: 'required|string', answer: 'required|string' },
    overrides: { question: notBlank('Do you ship abroad?'), answer: notBlank('Yes, to all of Europe.') },
  },
} satisfies Record<string, ModelDefinition>
