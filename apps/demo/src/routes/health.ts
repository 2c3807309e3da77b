import { ApiError } from '@pair/request'
import type { FastifyInstance } from 'fastify'
import { sql } from 'kysely'
import type { Database } from '../database/tables.js'
import { exactly } from './schemas.js'

export function addHealthRoute(api: FastifyInstance, db: Database): void {
  const response = { 200: exactly({ status: { type: 'string', enum: ['ok'] } }) }
  const schema = { tags: ['Service'], summary: 'Whether the database answers', response }

  api.get('/health', { config: { public: true }, schema }, async () => {
    try {
      await sql`select 1`.execute(db)
      return { status: 'ok' }
    } catch (cause) {
      throw new ApiError('SERVICE_UNAVAILABLE', {}, { cause })
    }
  })
}
