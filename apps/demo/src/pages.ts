import { join } from 'node:path'
import helmet from '@fastify/helmet'
import fastifyStatic from '@fastify/static'
import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import { swaggerOptions } from '@pair/api/openapi'
import type { FastifyInstance } from 'fastify'

const NOTHING_BUT_OURS = {
  defaultSrc: ["'self'"],
  imgSrc: ["'self'", 'data:'],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
}

/** The page and `/docs`. Call it before adding the routes that `/docs` should show. */
export async function addPages(app: FastifyInstance): Promise<void> {
  await app.register(helmet, { contentSecurityPolicy: { useDefaults: false, directives: NOTHING_BUT_OURS } })
  await app.register(fastifyStatic, {
    root: [join(import.meta.dirname, '../public'), join(import.meta.dirname, 'browser')],
    // A catch-all route would also take the unknown paths under /api, which the API answers in its own format.
    wildcard: false,
  })
  app.get('/conversations/:id', { schema: { hide: true } }, (_request, reply) => reply.sendFile('index.html'))

  await app.register(
    swagger,
    swaggerOptions({
      info: {
        title: 'Support inbox',
        description: 'The demo of Pair for Fastify. A browser that is signed in to the inbox can try every route.',
        version: '1.0.0',
      },
      securitySchemes: { token: { type: 'http', scheme: 'bearer', description: 'The sign-in token' } },
      // The order of the sections.
      tags: [
        { name: 'Conversations' },
        { name: 'Messages' },
        { name: 'faqs', description: 'Saved answers' },
        { name: 'Session' },
        { name: 'Service' },
      ],
    }),
  )
  // Swagger UI needs inline styles. It shows nothing that a customer wrote.
  const staticCSP = "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; frame-ancestors 'none'"
  await app.register(swaggerUi, { routePrefix: '/docs', validatorUrl: false, staticCSP })
}
