// Takes keyed payments by a route of its own and by a resource, until it is killed: node payments-server.js <database> <port>
import { setTimeout as sleep } from 'node:timers/promises'
import { openKysely } from '@pair/test-support'
import Fastify from 'fastify'
import pairCrud from '../../packages/crud/dist/index.js'
import { idempotency } from '../../packages/request/dist/index.js'
import { transactionOnce } from '../../packages/request/dist/kysely.js'

const [location, port] = process.argv.slice(2)
const db = await openKysely(location)
// So that a kill lands before, inside and after the transaction.
const dawdle = () => sleep(Math.random() * 4)

const app = Fastify()
app.addHook('onSend', async (_request, _reply, payload) => dawdle().then(() => payload))
await app.register(idempotency, { db, caller: () => 'customer', leaseSeconds: 0.3 })
app.post('/payments', { config: { idempotent: 'required' } }, async (request) => {
  await transactionOnce(request, db, (trx) => trx.insertInto('payments').values(request.body).execute().then(dawdle))
  await dawdle()
  return request.body
})
const orders = {
  model: 'orders',
  operations: ['create'],
  readable: 'all',
  writable: 'all',
  config: { create: { idempotent: 'required' } },
}
await app.register(pairCrud, { db, resources: { orders } })
await app.listen({ host: '127.0.0.1', port: Number(port) })
console.log('listening')
