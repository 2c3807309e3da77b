import { refuse } from '../errors.js'

/** In the order of their codes in well-known binary, from 1. */
export const SHAPES = [
  'Point',
  'LineString',
  'Polygon',
  'MultiPoint',
  'MultiLineString',
  'MultiPolygon',
  'GeometryCollection',
] as const

export type Shape = (typeof SHAPES)[number]

/** A GeoJSON geometry. */
export interface Geometry {
  type: Shape
  coordinates?: unknown[]
  geometries?: Geometry[]
}

export const PART_OF: Partial<Record<Shape, Shape>> = {
  MultiPoint: 'Point',
  MultiLineString: 'LineString',
  MultiPolygon: 'Polygon',
}

/** Reads well-known binary, which the servers store in little-endian order. */
export function readWkb(bytes: Buffer): Geometry {
  let offset = 0

  function take(size: number): number {
    offset += size
    return offset <= bytes.length ? offset - size : refuse('is not a valid geometry')
  }

  function list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = []
    for (let count = bytes.readUInt32LE(take(4)); count > 0; count--) items.push(readItem())
    return items
  }

  const position = (): number[] => [bytes.readDoubleLE(take(8)), bytes.readDoubleLE(take(8))]

  function geometry(): Geometry {
    const type = SHAPES[bytes.readUInt32LE(take(5) + 1) - 1] ?? refuse('is not a valid geometry')
    if (type === 'GeometryCollection') return { type, geometries: list(geometry) }
    if (PART_OF[type]) return { type, coordinates: list(() => geometry().coordinates) }
    if (type === 'Point') return { type, coordinates: position() }
    return { type, coordinates: type === 'LineString' ? list(position) : list(() => list(position)) }
  }

  return geometry()
}

const MAX_DEPTH = 16

/** Writes the servers' own format, an SRID and then well-known binary, and refuses a shape that is not valid. */
export function writeWkb(root: unknown, srid: number): Buffer {
  const chunks: Buffer[] = []

  function uint32(value: number): void {
    const chunk = Buffer.allocUnsafe(4)
    chunk.writeUInt32LE(value)
    chunks.push(chunk)
  }

  function position(value: unknown): void {
    if (!Array.isArray(value) || value.length !== 2 || !value.every(Number.isFinite)) {
      refuse('must have two numbers in each position')
    }
    const chunk = Buffer.allocUnsafe(16)
    chunk.writeDoubleLE(value[1], chunk.writeDoubleLE(value[0]))
    chunks.push(chunk)
  }

  function list(items: unknown, least: number, what: string, writeItem: (item: unknown) => void): unknown[] {
    if (!Array.isArray(items) || items.length < least) refuse(`must have a list of ${least} or more ${what}`)
    uint32(items.length)
    for (const item of items) writeItem(item)
    return items
  }

  function ring(value: unknown): void {
    const positions = list(value, 4, 'positions in each ring', position)
    if (String(positions[0]) !== String(positions.at(-1))) refuse('must end each ring at its first position')
  }

  function geometry(value: unknown, depth: number): void {
    const { type, coordinates, geometries }: Geometry = Object(value)
    if (!SHAPES.includes(type)) refuse(`must be a GeoJSON geometry: ${SHAPES.join(', ')}`)
    if (depth > MAX_DEPTH) refuse('is nested too deeply')
    chunks.push(Buffer.of(1))
    uint32(SHAPES.indexOf(type) + 1)
    const part = PART_OF[type]
    if (part) list(coordinates, 1, 'parts', (item) => geometry({ type: part, coordinates: item }, depth))
    else if (type === 'Point') position(coordinates)
    else if (type === 'LineString') list(coordinates, 2, 'positions in each line', position)
    else if (type === 'Polygon') list(coordinates, 1, 'rings', ring)
    else list(geometries, 0, 'geometries', (item) => geometry(item, depth + 1))
  }

  uint32(srid)
  geometry(root, 0)
  return Buffer.concat(chunks)
}
