import { refuse } from '../errors.js'
import type { JsonSchema } from '../json-schema.js'
import { bytesOf, type Mapping } from './mapping.js'

const DIGIT = '[A-Za-z0-9+/]'
// The last digit before padding has spare bits, which are zero.
const ENDINGS = ['', `${DIGIT}[AQgw]==`, `${DIGIT}{2}[AEIMQUYcgkosw048]=`]

// Ajv's format `byte` passes junk, and a pattern of groups of four overflows the stack on a long value.
function limits(maxBytes: number | undefined, fixed: boolean): JsonSchema {
  if (maxBytes === undefined) return { pattern: `^${DIGIT}*={0,2}$` }
  const maxLength = Math.ceil(maxBytes / 3) * 4
  if (!fixed) return { ...limits(undefined, false), maxLength }
  return { pattern: `^${DIGIT}{${Math.floor(maxBytes / 3) * 4}}${ENDINGS[maxBytes % 3]}$`, maxLength }
}

function decode(value: unknown): Buffer {
  if (typeof value !== 'string') return bytesOf(value) ?? refuse('must be base64 text')
  const bytes = Buffer.from(value, 'base64')
  // Node skips what it cannot decode.
  const canonical = bytes.toString('base64')
  return canonical === value.padEnd(canonical.length, '=') ? bytes : refuse('must be base64 text')
}

export function binaryMapping(maxBytes: number | undefined, fixed: boolean): Mapping {
  return {
    schema: { type: 'string', contentEncoding: 'base64', ...limits(maxBytes, fixed) },
    read: (value) => (bytesOf(value) ?? Buffer.from(String(value))).toString('base64'),
    write(value) {
      const bytes = decode(value)
      // The server would pad a short BINARY with zeros.
      if (maxBytes !== undefined && (fixed ? bytes.length !== maxBytes : bytes.length > maxBytes)) {
        refuse(`must have ${fixed ? 'exactly' : 'at most'} ${maxBytes} bytes`)
      }
      return bytes
    },
  }
}
