import type { ChoiceType } from '../catalog/column-type.js'
import { refuse } from '../errors.js'
import type { JsonSchema } from '../json-schema.js'
import type { Mapping } from './mapping.js'
import { readText } from './text.js'

// A question mark, or a character past U+FFFF.
const LOST_CHARACTER = String.raw`[^\u0000-\u003E\u0040-\uFFFF]`

/** Matches all that a member could have been. Some columns show a lost character as one `?` for each byte. */
function memberPattern(member: string): string {
  return member.replace(/[\\^$.*+()[\]{}|]/g, '\\$&').replace(/\?+/g, (run) => `${LOST_CHARACTER}{1,${run.length}}`)
}

function compileMember({ members, lossy }: ChoiceType): { schema: JsonSchema; check(value: unknown): string } {
  const distinct = new Set(members)
  const pattern = lossy ? `^(?:${[...distinct].map(memberPattern).join('|')})$` : undefined
  const expression = pattern === undefined ? undefined : new RegExp(pattern, 'u')
  return {
    schema: lossy ? { type: 'string', pattern } : { type: 'string', enum: [...distinct] },
    // A number would choose a member by its position.
    check: (value) =>
      typeof value === 'string' && (expression?.test(value) ?? distinct.has(value))
        ? value
        : refuse(`must be one of ${[...distinct].join(', ')}`),
  }
}

export function enumMapping(type: ChoiceType): Mapping {
  const { schema, check } = compileMember(type)
  if (type.members.includes('')) return { schema, read: readText, write: check }
  // A server in a lax mode stores '' in place of a value that is no member.
  return { schema, read: (value) => readText(value) || null, write: check }
}

export function setMapping(type: ChoiceType): Mapping {
  const { schema, check } = compileMember(type)
  const emptyAt = type.members.indexOf('')
  return {
    schema: { type: 'array', items: schema, uniqueItems: true },
    read(value) {
      const text = readText(value)
      const chosen = text === '' ? [] : text.split(',')
      return emptyAt < 0 || type.lossy ? [...new Set(chosen)] : type.members.filter((member) => chosen.includes(member))
    },
    write(value) {
      if (!Array.isArray(value)) refuse('must be an array')
      const chosen = value.map(check)
      return (chosen.includes('') ? ',' : '') + chosen.filter(Boolean).join(',')
    },
  }
}
