/**
 * Describes an error response of a route. `swaggerOptions` knows it by its title, and puts the shared component in its
 * place.
 */
export function errorResponse(description: string): object {
  return {
    title: 'ApiError',
    description,
    type: 'object',
    required: ['code', 'error'],
    properties: { code: { type: 'string' }, error: { type: 'string' } },
    additionalProperties: true,
  }
}
