import type { TimeType } from '../catalog/column-type.js'
import { refuse } from '../errors.js'
import type { Mapping } from './mapping.js'
import { readText } from './text.js'

/** Not the format `time`, which needs a zone, ends before 24:00:00 and has no durations. */
export function timeMapping({ fraction = 9, ofDay }: TimeType): Mapping {
  const minutes = `:[0-5][0-9]:[0-5][0-9]${fraction ? `(?:\\.[0-9]{1,${fraction}})?` : ''}`
  const pattern = ofDay
    ? `^(?:(?:[01][0-9]|2[0-3])${minutes}|24:00:00)$`
    : `^-?(?:[0-9]{2}|[1-7][0-9]{2}|8[0-2][0-9]|83[0-8])${minutes}$`
  const expression = new RegExp(pattern)
  return {
    schema: { type: 'string', pattern },
    read(value) {
      const text = readText(value)
      // SQLite's own functions take a time without seconds.
      return /^\d\d:\d\d$/.test(text) ? `${text}:00` : text
    },
    write: (value) =>
      typeof value === 'string' && expression.test(value) && !/838:59:59\.0*[1-9]/.test(value)
        ? value
        : refuse(`must be a time such as 09:30:00, from ${ofDay ? '00:00:00 to 24:00:00' : '-838:59:59 to 838:59:59'}`),
  }
}
