export type { SecurityScheme, SwaggerOptionsInput } from './options.js'
export { swaggerOptions } from './swagger-options.js'
