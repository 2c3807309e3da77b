import pairCrud, { type HookContext, type Resources } from '@pair/crud'
import type { FastifyInstance } from 'fastify'
import type { Faq } from '../api-types.js'
import { recordChange } from '../database/change-log.js'
import type { Database } from '../database/tables.js'

function tellOpenPages({ trx, row }: HookContext & { row: Faq }): Promise<void> {
  return recordChange(trx, 'faq', row.id)
}

const resources = {
  faqs: {
    model: 'Faq',
    readable: 'all',
    writable: ['question', 'answer'],
    fields: false,
    operations: ['get', 'create', 'update', 'delete'],
    // With If-Match, an edit of an older version is a 412, and so cannot undo someone else's.
    version: 'version',
    config: { create: { idempotent: true }, update: { idempotent: true } },
    hooks: { afterCreate: tellOpenPages, afterUpdate: tellOpenPages, afterDelete: tellOpenPages },
  },
} satisfies Resources

type Declared = typeof resources
declare module '@pair/crud' {
  interface CrudResources extends Declared {}
}

/** The saved answers. */
export async function addFaqRoutes(api: FastifyInstance, db: Database): Promise<void> {
  // These routes take no query, and their clients may send one all the same, such as a cache buster.
  await api.register(pairCrud, { db, resources, ignoredParameters: () => true })

  // A route of our own, because this list is a plain array and the generated one is a page.
  const faqs = api.crud.resource('faqs')
  const response = { 200: { description: 'All of them', type: 'array', items: faqs.rowSchema } }
  api.get('/faqs', { schema: { tags: ['faqs'], summary: 'List the saved answers', response } }, (request) =>
    faqs.all(request, { query: {} }),
  )
}
