import { exactly } from '../../../test/support/exactly.js'
import '@pair/request'
import type { FastifyRequest } from 'fastify'
import { z } from 'zod'

declare module '@pair/request' {
  interface PairUser {
    role?: 'admin' | 'staff'
  }
}

declare const pair: FastifyRequest['pair']

exactly<{ email: string; age?: number | string; note?: string | null; any?: unknown }>()(
  pair.validate({ email: 'required|email|max:120', age: 'int|min:18', note: 'nullable|string', any: 'max:3' }),
)
exactly<{ age: number; price?: number; on?: boolean; size?: '1' | '2' }>()(
  pair.validate({ age: 'int|required', price: 'numeric|min:0.5', on: 'bool', size: 'in:1,2' }, { cast: true }),
)
exactly<{ role: 'a' | 'b'; size?: '1' | 1; tags?: unknown[]; at?: string }>()(
  pair.validate({ role: ' Required | in:a, b', size: 'in:1', tags: 'array', at: 'date' }, { from: 'body' }),
)
exactly<{ tags: ('a' | 'b')[] }>()(pair.validate({ tags: 'required|array|in:a,b' }))
exactly<Record<'a' | 'b', unknown>>()(pair.requireFields(['a', 'b']))
exactly<{ n: number }>()(pair.validate(z.object({ n: z.string().transform(Number) })))
exactly<'admin' | 'staff' | undefined>()(pair.requireAuth().role)
exactly<string | string[] | null>()(pair.query('a'))

declare const built: string
exactly<{ a?: unknown }>()(pair.validate({ a: built }))

// @ts-expect-error the helper above can fail
exactly<{ a: string }>()(pair.validate({ a: 'string' }))
// @ts-expect-error an unknown rule
pair.validate({ a: 'required|emial' })
// @ts-expect-error a bound that is no number
pair.validate({ a: 'min:x' })
// @ts-expect-error only listed keys come back
pair.validate({ a: 'string' }).b
