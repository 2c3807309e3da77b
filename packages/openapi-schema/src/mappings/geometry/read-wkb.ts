import { refuse } from '../../errors.js'
import { type Geometry, PART_OF, SHAPES } from './shapes.js'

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
