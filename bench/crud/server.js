// The same two reads from @pair/crud, from routes written by hand with Kysely, and from Platformatic.
import pairCrud from '@pair/crud'
import Fastify from 'fastify'
import { Kysely } from 'kysely'
import { serve } from '../http-load.js'
import { DATABASES } from '../openapi-schema/databases.js'
import { RESOURCES } from './orders.js'

const [name, url, variant] = process.argv.slice(2)
const db = new Kysely({ dialect: DATABASES[name].dialect(url) })
const app = Fastify()

function addHandWrittenRoutes() {
  const columns = ['id', 'customer_id as customerId', 'status', 'total', 'note', 'due', 'created_at as createdAt']
  const object = (properties) => ({ type: 'object', properties })
  const integer = { type: 'integer' }
  const order = object({
    id: integer,
    customerId: integer,
    status: { type: 'string' },
    total: { type: 'number' },
    note: { type: ['string', 'null'] },
    due: { type: ['string', 'null'], format: 'date-time' },
    createdAt: { type: 'string', format: 'date-time' },
  })
  app.get(
    '/orders/:id',
    { schema: { params: object({ id: integer }), response: { 200: order } } },
    async (request, reply) => {
      const row = await db.selectFrom('orders').select(columns).where('id', '=', request.params.id).executeTakeFirst()
      return row ?? reply.code(404).send()
    },
  )

  const page = object({ data: { type: 'array', items: order }, meta: object({ next: { type: ['integer', 'null'] } }) })
  const schema = { querystring: object({ status: { type: 'string' }, after: integer }), response: { 200: page } }
  app.get('/orders', { schema }, async ({ query }) => {
    const matching = db.selectFrom('orders').select(columns).where('status', '=', query.status)
    const rows = await matching.where('id', '>', query.after).orderBy('id').limit(21).execute()
    return { data: rows.slice(0, 20), meta: { next: rows.length > 20 ? rows[19].id : null } }
  })
}

if (variant === 'crud') await app.register(pairCrud, { db, resources: RESOURCES })
else if (variant === 'hand') addHandWrittenRoutes()
else await (await import('./platformatic/register.js')).registerPlatformatic(app, url)
await serve(app)
