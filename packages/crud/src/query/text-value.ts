import { refuse } from '../errors.js'
import type { Property } from '../resource/property.js'

const BOOLEANS = new Map([
  ['true', true],
  ['1', true],
  ['false', false],
  ['0', false],
])
// An unescaped "+" in a query string arrives as a space.
const LOST_PLUS = /(?<=\d:\d\d(?:\.\d{1,9})?) (?=\d\d(?::?\d\d)?$)/

function enumMember({ schema }: Property, text: string): string {
  const members = (schema.enum ?? []).filter((member) => typeof member === 'string')
  if (members.includes(text)) return text
  const alike = members.filter((member) => member.toLowerCase() === text.trim().toLowerCase())
  return alike.length === 1 ? (alike[0] as string) : text
}

/** The JSON value that a URL's text stands for. Whether the column can hold it is left to the codec. */
export function fromText(property: Property, text: string): unknown {
  switch (property.kind) {
    case 'text':
      return property.schema.enum ? enumMember(property, text) : text
    case 'enum':
      return enumMember(property, text)
    case 'boolean':
      return BOOLEANS.get(text.trim().toLowerCase()) ?? refuse('must be true or false')
    case 'datetime':
      return text.trim().replace(LOST_PLUS, '+')
    case 'binary':
      return text.replaceAll(' ', '+')
    default:
      return text.trim()
  }
}
