// One route that lists 20 orders, with plain columns or through the codec. Both have the same response schema.
import pairOpenApiSchema from '@pair/openapi-schema'
import Fastify from 'fastify'
import { Kysely } from 'kysely'
import { serve } from '../http-load.js'
import { DATABASES } from './databases.js'

const PLAIN_COLUMNS = [
  'id',
  'customer_id as customerId',
  'status',
  'total',
  'is_gift as isGift',
  'note',
  'created_at as createdAt',
  'updated_at as updatedAt',
]

const [name, url, variant] = process.argv.slice(2)
const db = new Kysely({ dialect: DATABASES[name].dialect(url) })
const app = Fastify()
await app.register(pairOpenApiSchema, { db, models: { Order: 'orders' }, onWarning() {} })
const { columns, fromRow } = await app.schemaGenerator.codec('Order')

const list = (selection, after) =>
  db.selectFrom('orders').select(selection).where('id', '>', after).orderBy('id').limit(20).execute()
const handlers = {
  plain: ({ query }) => list(PLAIN_COLUMNS, query.after),
  codec: async ({ query }) => (await list(columns, query.after)).map(fromRow),
}
const schema = {
  querystring: { type: 'object', properties: { after: { type: 'integer' } } },
  response: { 200: { type: 'array', items: { $ref: 'Order#' } } },
}
app.get('/orders', { schema }, handlers[variant])
await serve(app)
