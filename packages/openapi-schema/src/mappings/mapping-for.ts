import type { ColumnType, Connection } from '../catalog/table.js'
import { type JsonSchema, typesOf } from '../json-schema.js'
import { binaryMapping } from './binary.js'
import { enumMapping, setMapping } from './choice.js'
import { dateMapping, dateTimeMapping } from './date-time.js'
import { decimalMapping } from './decimal.js'
import { floatMapping } from './float.js'
import { geometryMapping } from './geometry/geometry.js'
import { booleanMapping, integerMapping } from './integer.js'
import { jsonMapping } from './json.js'
import { asChar, type Mapping } from './mapping.js'
import { textMapping, unknownMapping } from './text.js'
import { timeMapping } from './time.js'

export interface NumberOptions {
  bigint: 'number' | 'string'
  decimal: 'number' | 'string'
}

/** An override of `type`, or of members that the metadata lost, changes how values are converted too. */
export function mappingFor(
  type: ColumnType,
  override: JsonSchema,
  connection: Connection,
  numbers: NumberOptions,
): Mapping {
  const wanted = typesOf(override).find((name) => name !== 'null')
  const asString = (byDefault: boolean): boolean => (wanted ? wanted === 'string' : byDefault)

  switch (type.kind) {
    case 'boolean':
    case 'integer': {
      const integer = type.kind === 'boolean' ? type.integer : type
      if ((wanted ?? type.kind) === 'boolean') return booleanMapping(integer, connection)
      return integerMapping(integer, connection, asString(integer.wide && numbers.bigint === 'string'))
    }
    case 'decimal':
      return decimalMapping(type, connection, asString(numbers.decimal === 'string'))
    case 'float':
    case 'double':
      return floatMapping(type, connection)
    case 'enum':
    case 'set': {
      const listed = (override.items ?? override).enum?.filter((member) => typeof member === 'string')
      const known = type.lossy && listed ? { ...type, members: listed, lossy: false } : type
      return type.kind === 'enum' ? enumMapping(known) : setMapping(known)
    }
    case 'date':
      return dateMapping(connection)
    case 'time':
      return timeMapping(type)
    case 'datetime':
    case 'timestamp':
      return dateTimeMapping(type, connection)
    case 'binary':
      return binaryMapping(type.maxBytes, type.fixed)
    case 'geometry':
      return geometryMapping(type)
    case 'json':
      return jsonMapping(type.parsedByDriver, connection)
    case 'text':
    case 'unknown':
      if (wanted === 'object' || wanted === 'array') return jsonMapping(false, connection)
      if (type.kind === 'text') return textMapping(type, connection)
      return wanted === 'string' ? { ...textMapping({ kind: 'text' }, connection), select: asChar } : unknownMapping()
  }
}
