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
