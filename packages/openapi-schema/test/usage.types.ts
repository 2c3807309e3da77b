import pairOpenApiSchema, { type Model, SchemaGenerator, strictValidatorCompiler } from '@pair/openapi-schema'
import type { FastifyInstance } from 'fastify'
import type { Generated, Insertable, Kysely, Transaction } from 'kysely'
import { exactly } from '../../../test/support/exactly.js'

interface Tables {
  faqs: { id: Generated<number>; question: string; is_public: Generated<number>; created_by: number }
}
interface Faq {
  id: number
  question: string
  isPublic: boolean
}
declare const db: Kysely<Tables>
declare const transaction: Transaction<Tables>
declare const app: FastifyInstance

const model = {
  table: 'faqs',
  createRules: { question: 'required|max:200' },
  overrides: { question: { examples: ['Why?'] }, isPublic: { type: 'integer' } },
} as const satisfies Model
await app.register(pairOpenApiSchema, { db, models: { Faq: model, Message: 'messages' } })
new SchemaGenerator({ db: transaction, bigint: 'string' })
// @ts-expect-error: not a Kysely instance
new SchemaGenerator({ db: {} })
// @ts-expect-error: no such mode
new SchemaGenerator({ db, decimal: 'float' })
// @ts-expect-error: a model needs its table
await app.schemaGenerator.generate({ binds: {} })

app.setValidatorCompiler(strictValidatorCompiler(app))
app.setValidatorCompiler(strictValidatorCompiler(app, { customOptions: { allErrors: true } }))
app.setValidatorCompiler(strictValidatorCompiler)
app.post('/', { validatorCompiler: strictValidatorCompiler(app) }, () => 'ok')

const { columns, fromRow, toRow } = await app.schemaGenerator.codec<Faq>('Faq')
exactly<Faq[]>()((await db.selectFrom('faqs').select(columns).orderBy('id').execute()).map(fromRow))
exactly<Faq>()(fromRow(await db.selectFrom('faqs').selectAll().executeTakeFirstOrThrow()))

declare const body: Omit<Faq, 'id'>
db.insertInto('faqs').values(toRow(body)).returning(columns)
db.insertInto('faqs').values([toRow(body), toRow(body)])
db.insertInto('faqs').values({ ...toRow<Insertable<Tables['faqs']>>(body), created_by: 1 })
db.updateTable('faqs').set(toRow({ isPublic: false }))
db.updateTable('faqs').set({ ...toRow(body), created_by: 1 })
const plainRow = toRow(body)
exactly<Record<string, string | number | Buffer | null>>()(plainRow)
// @ts-expect-error: not a property of Faq
toRow({ quesion: 'Why?' })
// @ts-expect-error: not a boolean
toRow({ isPublic: 1 })

const untyped = await app.schemaGenerator.codec('faqs')
app.post('/untyped', { schema: { body: await app.schemaGenerator.generateCreateSchema('faqs') } }, (request) =>
  db.insertInto('faqs').values(untyped.toRow(request.body)).execute(),
)
exactly<Record<string, unknown>>()(untyped.fromRow({}))
