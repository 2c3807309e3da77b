import type { GeometryType } from '../catalog/column-type.js'
import { refuse } from '../errors.js'
import type { JsonSchema } from '../json-schema.js'
import { bytesOf, type Mapping } from './mapping.js'
import { type Geometry, PART_OF, readWkb, SHAPES, type Shape, writeWkb } from './wkb.js'

const MAX_SRID = 2 ** 32 - 1

function listOf(items: JsonSchema, minItems: number): JsonSchema {
  return { type: 'array', items, minItems }
}

function coordinatesOf(shape: Shape): JsonSchema {
  const part = PART_OF[shape]
  if (part) return listOf(coordinatesOf(part), 1)
  if (shape === 'Point') return { ...listOf({ type: 'number' }, 2), maxItems: 2 }
  return shape === 'LineString' ? listOf(coordinatesOf('Point'), 2) : listOf(listOf(coordinatesOf('Point'), 4), 1)
}

// One object for any shape, and no `anyOf`: under it Fastify's Ajv would strip what the first branch does not list.
function schemaOf(shape: Shape | undefined): JsonSchema {
  const anyList: JsonSchema = { type: 'array', items: {} }
  let parts: Record<string, JsonSchema> = { coordinates: anyList, geometries: anyList }
  if (shape) parts = shape === 'GeometryCollection' ? { geometries: anyList } : { coordinates: coordinatesOf(shape) }
  return {
    type: 'object',
    properties: {
      type: { type: 'string', enum: shape ? [shape] : [...SHAPES] },
      ...parts,
      srid: { type: 'integer', minimum: 0, maximum: MAX_SRID },
    },
    required: shape ? ['type', ...Object.keys(parts)] : ['type'],
    additionalProperties: false,
  }
}

/** mysql2 gives `{ x, y }` in nested arrays, and drops the types that would tell a line from several points. */
function fromDriver(value: unknown, shape: Shape | undefined): Geometry {
  const positions = (node: unknown): unknown[] =>
    Array.isArray(node) ? node.map(positions) : [Object(node).x, Object(node).y]
  if (!Array.isArray(value)) return { type: 'Point', coordinates: positions(value) }
  if (shape && shape !== 'GeometryCollection') return { type: shape, coordinates: positions(value) }
  return refuse("has lost its shape in the driver; select it with the codec's columns")
}

export function geometryMapping(type: GeometryType): Mapping {
  const shape = SHAPES.find((candidate) => candidate.toLowerCase() === type.shape)

  function readStored(bytes: Buffer): Geometry & { srid?: number } {
    const geometry = readWkb(bytes.subarray(4))
    const srid = bytes.readUInt32LE(0)
    return srid === type.srid ? geometry : { ...geometry, srid }
  }

  return {
    schema: schemaOf(shape),
    read: (value) => readStored(Buffer.from(String(value), 'hex')),
    readBare(value) {
      const bytes = bytesOf(value)
      return bytes ? readStored(bytes) : fromDriver(value, shape)
    },
    write(value) {
      const { type: given, srid = type.srid } = Object(value)
      if (shape && given !== shape) refuse(`must be a GeoJSON ${shape}`)
      if (!Number.isInteger(srid) || srid < 0 || srid > MAX_SRID) refuse(`must have an srid from 0 to ${MAX_SRID}`)
      if (type.srid !== 0 && srid !== type.srid) refuse(`must have the srid ${type.srid}`)
      return writeWkb(value, srid)
    },
  }
}
