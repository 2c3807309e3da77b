import type { FastifyDynamicSwaggerOptions } from '@fastify/swagger'

type Document = NonNullable<FastifyDynamicSwaggerOptions['openapi']>

export type SecurityScheme = NonNullable<NonNullable<Document['components']>['securitySchemes']>[string]

export interface SwaggerOptionsInput extends Pick<Document, 'info' | 'servers' | 'tags' | 'externalDocs'> {
  /** The ways to prove who one is, by name. Default: a bearer token. */
  securitySchemes?: Record<string, SecurityScheme> | undefined
  /** What a route that needs a user asks for. Default: any one of `securitySchemes`. */
  security?: Record<string, string[]>[] | undefined
  /** The JSON Schema of an error's body, for an app that has `formatError`. Default: the envelope. */
  errorSchema?: object | undefined
  /** Default: `application/json`. */
  errorContentType?: string | undefined
  /** Runs first on each route, such as a type provider's `jsonSchemaTransform`. */
  transform?: FastifyDynamicSwaggerOptions['transform'] | undefined
}

export const OPTIONS = [
  'info',
  'servers',
  'tags',
  'externalDocs',
  'securitySchemes',
  'security',
  'errorSchema',
  'errorContentType',
  'transform',
] as const
