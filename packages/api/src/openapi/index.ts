export { errorResponse } from '@pair/core/errors'
export type { SecurityScheme, SwaggerOptionsInput } from './options.js'
export { swaggerOptions } from './swagger-options.js'
