// The server's own types, from its build, which runs before the page's.
export type * from '../dist/api-types.js'
