import { ApiError } from '@pair/request'
import type { FastifyInstance } from 'fastify'
import { exclusively, recordChange } from '../database/change-log.js'
import type { Database } from '../database/tables.js'
import type { Faq } from '../models.js'
import { idParams, noContent } from './schemas.js'

type FaqBody = Pick<Faq, 'question' | 'answer'>
type ById = { Params: { id: number } }

export async function addFaqRoutes(api: FastifyInstance, db: Database): Promise<void> {
  const { columns, fromRow, toRow } = await api.schemaGenerator.codec<Faq>('Faq')
  const faqs = db.selectFrom('faqs').select(columns)
  const tags = ['Saved answers']
  const faq = { $ref: 'Faq#' }

  async function find(id: number): Promise<Faq> {
    return fromRow(await faqs.where('id', '=', id).executeTakeFirstOrThrow(() => new ApiError('NOT_FOUND')))
  }

  /** Runs `change` unless the row is missing, or newer than the version in `If-Match`. */
  function write(
    id: number,
    ifMatch: string | undefined,
    change: (transaction: Database, version: number) => Promise<unknown>,
  ): Promise<void> {
    return exclusively(db, async (transaction) => {
      const { version } = await transaction
        .selectFrom('faqs')
        .select('version')
        .where('id', '=', id)
        .executeTakeFirstOrThrow(() => new ApiError('NOT_FOUND'))
      if (ifMatch && ifMatch !== `"${version}"`) throw new ApiError('PRECONDITION_FAILED', {}, { statusCode: 412 })
      await change(transaction, version)
      await recordChange(transaction, 'faq', id)
    })
  }

  api.get<ById>(
    '/faqs/:id',
    { schema: { tags, summary: 'Get an answer', params: idParams, response: { 200: faq } } },
    ({ params }) => find(params.id),
  )

  api.get(
    '/faqs',
    {
      schema: { tags, summary: 'List the saved answers', response: { 200: { type: 'array', items: faq } } },
    },
    async () => (await faqs.orderBy('id').execute()).map(fromRow),
  )

  api.post<{ Body: FaqBody }>(
    '/faqs',
    {
      config: { idempotent: true },
      schema: {
        tags,
        summary: 'Save an answer',
        description: 'A repeat with the same `Idempotency-Key` header gets the first reply.',
        body: { $ref: 'FaqCreate#' },
        response: { 201: faq },
      },
    },
    async ({ body }, reply) => {
      const now = new Date()
      const id = await exclusively(db, async (transaction) => {
        await transaction
          .insertInto('faqs')
          .values(toRow({ ...body, createdAt: now, updatedAt: now }))
          .execute()
        const { id } = await transaction
          .selectFrom('faqs')
          .select('id')
          .orderBy('id', 'desc')
          .limit(1)
          .executeTakeFirstOrThrow()
        await recordChange(transaction, 'faq', id)
        return id
      })
      reply.code(201)
      return find(id)
    },
  )

  api.patch<ById & { Body: Partial<FaqBody> }>(
    '/faqs/:id',
    {
      schema: {
        tags,
        summary: 'Change an answer',
        params: idParams,
        body: { $ref: 'FaqUpdate#' },
        response: { 200: faq },
      },
    },
    async ({ params, body, headers }) => {
      await write(params.id, headers['if-match'], (transaction, version) =>
        transaction
          .updateTable('faqs')
          .set(toRow({ ...body, version: version + 1, updatedAt: new Date() }))
          .where('id', '=', params.id)
          .execute(),
      )
      return find(params.id)
    },
  )

  api.delete<ById>(
    '/faqs/:id',
    { schema: { tags, summary: 'Delete an answer', params: idParams, response: { 204: noContent } } },
    async ({ params, headers }, reply) => {
      await write(params.id, headers['if-match'], (transaction) =>
        transaction.deleteFrom('faqs').where('id', '=', params.id).execute(),
      )
      reply.code(204)
    },
  )
}
