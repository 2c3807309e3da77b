import pairCrud, { type Page } from '@pair/crud'
import Fastify from 'fastify'
import type { Kysely } from 'kysely'

interface Tables {
  audit: { action: string }
}
declare module '@pair/crud' {
  interface CrudTables extends Tables {}
}
declare const db: Kysely<Tables>

const app = Fastify()
await app.register(pairCrud, {
  db,
  prefix: '/v1',
  resources: {
    orders: {
      model: 'orders',
      config: { create: { idempotent: true } },
      hooks: {
        afterCreate: ({ trx }) => trx.insertInto('audit').values({ action: 'create' }).execute(),
        // @ts-expect-error No such table.
        afterDelete: ({ trx }) => trx.insertInto('audits'),
      },
    },
  },
})
// @ts-expect-error No such operation.
await app.register(pairCrud, { db, resources: { orders: { model: 'orders', operations: ['read'] } } })

const orders = app.crud.resource<{ id: number }>('orders')
app.get('/', { schema: orders.schema('list') }, (request): Promise<Page<{ id: number }>> => orders.list(request))
app.post('/', (request) => db.transaction().execute((trx) => orders.create(request, request.body, { trx })))
