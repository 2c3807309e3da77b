import { ApiError } from '@pair/request'
import type { FastifyInstance } from 'fastify'
import type { Database } from '../database/tables.js'
import type { Faq } from '../models.js'
import { errors, idParams, noContent } from './schemas.js'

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

  api.get(
    '/faqs',
    {
      schema: { tags, summary: 'List the saved answers', response: { 200: { type: 'array', items: faq }, ...errors } },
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
        response: { 201: faq, ...errors },
      },
    },
    async ({ body }, reply) => {
      const now = new Date()
      const { insertId } = await db
        .insertInto('faqs')
        .values(toRow({ ...body, createdAt: now, updatedAt: now }))
        .executeTakeFirstOrThrow()
      reply.code(201)
      return find(Number(insertId))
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
        response: { 200: faq, ...errors },
      },
    },
    async ({ params, body }) => {
      await db
        .updateTable('faqs')
        .set(toRow({ ...body, updatedAt: new Date() }))
        .where('id', '=', params.id)
        .execute()
      return find(params.id)
    },
  )

  api.delete<ById>(
    '/faqs/:id',
    { schema: { tags, summary: 'Delete an answer', params: idParams, response: { 204: noContent, ...errors } } },
    async ({ params }, reply) => {
      const { numDeletedRows } = await db.deleteFrom('faqs').where('id', '=', params.id).executeTakeFirstOrThrow()
      if (numDeletedRows === 0n) throw new ApiError('NOT_FOUND')
      reply.code(204)
    },
  )
}
