import { isDeepStrictEqual } from 'node:util'
import { type JsonSchema, typesOf } from '../json-schema.js'

const ANNOTATION = /^(?:default|title|description|examples|deprecated|readOnly|writeOnly|\$comment)$/

function hasType(value: unknown, schema: JsonSchema): boolean {
  const type = Array.isArray(value) ? 'array' : typeof value
  return typesOf(schema).some((name) => name === type || (name === 'integer' && Number.isInteger(value)))
}

function sizeOf(value: unknown): number {
  if (typeof value === 'string') return [...value].length
  return Array.isArray(value) ? value.length : Number(value)
}

/**
 * Whether a value that fits `known` still fits `schema`. A default that does not would make a 400 of every request
 * that omits it, so a keyword that is new and not understood here counts against it.
 */
export function surelyFits(value: unknown, schema: JsonSchema, known: JsonSchema): boolean {
  return Object.entries(schema).every(([keyword, limit]) => {
    if (limit === undefined || ANNOTATION.test(keyword)) return true
    if (keyword === 'type') return hasType(value, schema)
    if (keyword === 'enum') return schema.enum?.includes(value)
    if (keyword === 'allOf') return Array.isArray(limit) && limit.every((each) => surelyFits(value, each, {}))
    if (keyword === 'pattern') return new RegExp(String(limit), 'u').test(String(value))
    if (/^min(?:imum|Length|Items)$/.test(keyword)) return sizeOf(value) >= Number(limit)
    if (/^max(?:imum|Length|Items)$/.test(keyword)) return sizeOf(value) <= Number(limit)
    return (keyword === 'additionalProperties' && limit === true) || isDeepStrictEqual(limit, known[keyword])
  })
}
