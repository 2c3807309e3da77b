import { parse } from 'postgres-array'
import { refuse } from '../errors.js'
import { type JsonSchema, takesNull, withNull } from '../json-schema.js'
import type { Mapping } from './mapping.js'

/** How deep an array nests, and the schema that an override gives its elements. */
export interface ArrayShape {
  /** `undefined` takes any depth. */
  depth: number | undefined
  items: JsonSchema
}

const MAX_DEPTH = 6
const BOUNDS = /^(?:\[-?\d+:-?\d+\])+=/
const OTHER_DEPTH = 'is an array of another depth than its schema says; override it with { items: {} } to take any'

/** An override of `items` decides the depth, unless the elements may be arrays themselves. */
export function shapeOf(declaredDepth: number, elementsNest: boolean, override: JsonSchema): ArrayShape {
  let { items } = override
  if (!items) return { depth: declaredDepth, items: {} }
  let depth = 1
  for (; items.items && (!elementsNest || depth < declaredDepth); depth++) items = items.items as JsonSchema
  return { depth: items.type === undefined && !elementsNest ? undefined : depth, items }
}

function chunk(elements: unknown[], [size = 0, ...inner]: number[]): unknown[] {
  if (inner.length === 0) return elements
  const step = elements.length / size
  return Array.from({ length: size }, (_, index) => chunk(elements.slice(index * step, (index + 1) * step), inner))
}

/** Reads `{a,b}`. Where bounds come first, as in `[0:1][1:1]={a,b}`, they give the shape. */
function parseLiteral(text: string): unknown[] {
  const bounds = BOUNDS.exec(text)?.[0] ?? ''
  const elements: unknown[] = parse(text.slice(bounds.length))
  const sizes = [...bounds.matchAll(/(-?\d+):(-?\d+)/g)].map(([, low, high]) => Number(high) - Number(low) + 1)
  return bounds ? chunk(elements.flat(MAX_DEPTH), sizes) : elements
}

function depthOf(value: unknown): number {
  let depth = 0
  for (let first = value; Array.isArray(first) && depth <= MAX_DEPTH; first = first[0]) depth++
  return depth
}

/** An SQL array, which is read and written as its literal. Any element may be NULL, whatever was declared. */
export function arrayMapping(element: Mapping, elementsNest: boolean, { depth, items }: ArrayShape): Mapping {
  const allowsNull = takesNull(items)

  function readList(list: unknown[], levels: number, read: Mapping['read']): unknown[] {
    return list.map((item) => {
      if (levels > 1) return Array.isArray(item) ? readList(item, levels - 1, read) : refuse(OTHER_DEPTH)
      if (item !== null) return read(item)
      return allowsNull ? null : refuse("holds a NULL element; let the type of its items take 'null' in overrides")
    })
  }

  function reader(read: Mapping['read']): Mapping['read'] {
    return (value) => {
      const list = Array.isArray(value) ? value : parseLiteral(String(value))
      // Where a driver has parsed elements that are arrays themselves, the depth cannot be seen.
      const found = list.length === 0 || (list === value && elementsNest) ? (depth ?? 1) : depthOf(list)
      return found === (depth ?? found) ? readList(list, found, read) : refuse(OTHER_DEPTH)
    }
  }

  function writeElement(item: unknown): string {
    if (item === null) return allowsNull ? 'NULL' : refuse('must not hold null')
    const written = element.write(item)
    const text = Buffer.isBuffer(written) ? `\\x${written.toString('hex')}` : String(written)
    return `"${text.replace(/[\\"]/g, '\\$&')}"`
  }

  function writeList(list: unknown, [size, ...inner]: number[]): string {
    if (!Array.isArray(list) || list.length !== size || size === 0) refuse('must hold arrays of one length, none empty')
    return `{${list.map((item) => (inner.length > 0 ? writeList(item, inner) : writeElement(item))).join(',')}}`
  }

  let schema = withNull(element.schema)
  for (let level = 0; level < (depth ?? 1); level++) schema = { type: 'array', items: schema }
  return {
    schema,
    read: reader(element.read),
    readBare: reader(element.readBare ?? element.read),
    write(value) {
      if (!Array.isArray(value)) refuse('must be an array')
      if (value.length === 0) return '{}'
      const levels = depth ?? depthOf(value)
      if (levels > MAX_DEPTH) refuse('is nested too deeply')
      const sizes: number[] = []
      for (let first = value; sizes.length < levels; first = first?.[0]) sizes.push(first?.length)
      return writeList(value, sizes)
    },
  }
}
