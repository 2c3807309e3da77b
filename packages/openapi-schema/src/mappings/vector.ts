import { refuse } from '../errors.js'
import { MAX_FLOAT, shortestFloat } from './float.js'
import { bytesOf, type Mapping } from './mapping.js'

const FLOAT_BYTES = 4

function fromBytes(bytes: Buffer): number[] {
  return Array.from({ length: bytes.length / FLOAT_BYTES }, (_, index) => bytes.readFloatLE(index * FLOAT_BYTES))
}

/** Floats of single precision, stored as their bytes. */
export function vectorMapping(length: number, fixed: boolean): Mapping {
  const minItems = fixed ? length : 1
  const fits = (item: unknown): boolean => typeof item === 'number' && Math.abs(item) <= MAX_FLOAT
  return {
    schema: { type: 'array', items: { type: 'number', format: 'float' }, minItems, maxItems: length },
    read(value) {
      const floats = Array.isArray(value) ? value : fromBytes(bytesOf(value) ?? Buffer.from(String(value), 'hex'))
      return floats.map(shortestFloat)
    },
    write(value) {
      if (!Array.isArray(value) || value.length < minItems || value.length > length || !value.every(fits)) {
        refuse(`must be an array of ${fixed ? '' : '1 to '}${length} numbers of single precision`)
      }
      const bytes = Buffer.alloc(value.length * FLOAT_BYTES)
      for (const [index, item] of value.entries()) bytes.writeFloatLE(item, index * FLOAT_BYTES)
      return bytes
    },
  }
}
