import type { ArrayType, ColumnType } from '../catalog/column-type.js'
import type { Dialect } from '../dialects/dialect.js'
import { type JsonSchema, mainTypeOf } from '../json-schema.js'
import { arrayMapping, shapeOf } from './array.js'
import { binaryMapping } from './binary.js'
import { enumMapping, setMapping } from './choice.js'
import { dateMapping, dateTimeMapping } from './date-time.js'
import { decimalMapping } from './decimal.js'
import { floatMapping } from './float.js'
import { geometryMapping } from './geometry.js'
import { booleanMapping, integerMapping } from './integer.js'
import { jsonMapping } from './json.js'
import type { Mapping } from './mapping.js'
import { textMapping, unknownMapping } from './text.js'
import { timeMapping } from './time.js'
import { vectorMapping } from './vector.js'

export interface NumberOptions {
  bigint: 'number' | 'string'
  decimal: 'number' | 'string'
}

/** The type as which a column travels. An override of `type`, or of members that the metadata lost, may change it. */
export function travelsAs(declared: ColumnType, override: JsonSchema, dialect: Dialect): ColumnType {
  const type = dialect.retype?.(declared, override) ?? declared
  const wanted = mainTypeOf(override)
  switch (type.kind) {
    case 'boolean':
      return wanted && wanted !== 'boolean' ? { ...type.integer, native: type.native } : type
    case 'integer':
      return wanted === 'boolean' ? { kind: 'boolean', integer: type } : type
    case 'enum':
    case 'set': {
      const listed = (override.items ?? override).enum?.filter((member) => typeof member === 'string')
      return type.lossy && listed ? { ...type, members: listed, lossy: false, unordered: true } : type
    }
    case 'text':
    case 'unknown':
      if (wanted === 'object' || wanted === 'array') return { kind: 'json', parsedByDriver: false }
      return type.kind === 'unknown' && wanted === 'string' ? { kind: 'text', opaque: true } : type
    default:
      return type
  }
}

function commonMapping(type: Exclude<ColumnType, ArrayType>, override: JsonSchema, numbers: NumberOptions): Mapping {
  const wanted = mainTypeOf(override)
  const asString = (byDefault: boolean): boolean => (wanted ? wanted === 'string' : byDefault)
  switch (type.kind) {
    case 'boolean':
      return booleanMapping(type.integer)
    case 'integer':
      return integerMapping(type, asString(type.wide && numbers.bigint === 'string'))
    case 'decimal':
      return decimalMapping(type, asString(numbers.decimal === 'string'))
    case 'float':
    case 'double':
      return floatMapping(type)
    case 'enum':
      return enumMapping(type)
    case 'set':
      return setMapping(type)
    case 'date':
      return dateMapping()
    case 'time':
      return timeMapping(type)
    case 'datetime':
      return dateTimeMapping(type)
    case 'binary':
      return binaryMapping(type.maxBytes, type.fixed)
    case 'vector':
      return vectorMapping(type.length, type.fixed)
    case 'geometry':
      return geometryMapping(type)
    case 'json':
      return jsonMapping(type.parsedByDriver)
    case 'text':
      return textMapping(type)
    case 'unknown':
      return unknownMapping()
  }
}

function mappingFor(type: ColumnType, override: JsonSchema, dialect: Dialect, numbers: NumberOptions): Mapping {
  if (type.kind === 'array') {
    const elementsNest = type.element.kind === 'json' || type.element.kind === 'array'
    const shape = shapeOf(type.dimensions, elementsNest, override)
    return arrayMapping(mappingFor(type.element, shape.items, dialect, numbers), elementsNest, shape)
  }
  const mapping = commonMapping(type, override, numbers)
  const changes = dialect.adapt(type, mapping)
  return changes ? { ...mapping, ...changes } : mapping
}

/** Gives the mapping for what `travelsAs` gave. */
export type MappingSource = (type: ColumnType, override: JsonSchema, dialect: Dialect) => Mapping

/** Columns of one type share a mapping, unless an override changes it. */
export function mappingSource(numbers: NumberOptions): MappingSource {
  const shared = new WeakMap<ColumnType, Mapping>()
  return (type, override, dialect) => {
    if (override.type !== undefined || override.items !== undefined) return mappingFor(type, override, dialect, numbers)
    const mapping = shared.get(type) ?? mappingFor(type, override, dialect, numbers)
    shared.set(type, mapping)
    return mapping
  }
}
