import type { DateTimeType } from '../catalog/column-type.js'
import { refuse } from '../errors.js'
import type { Mapping } from './mapping.js'

const DATE_TIME = /^(\d{4}-\d\d-\d\d)(?:[t\s](\d\d:\d\d)(:\d\d)?(?:\.(\d+))? ?(?:z|([+-]\d\d):?(\d\d)?)?)?$/i
const ZERO_DATE = /^\d{4}-(?:00-\d\d|\d\d-00)/
const WHOLE_RANGE = ['0001-01-01T00:00:00', '9999-12-31T23:59:59'] as const
// What a server prints for nearly every row, and so needs no `Date`. 29 February takes the long way.
const DAY = String.raw`\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)`
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d`
const USUAL_DATE = new RegExp(`^${DAY}$`)
const USUAL_DATE_TIME = new RegExp(String.raw`^${DAY}[ T]${CLOCK}(?:\.\d+)?$`)

/** A UTC time to the second, and its fraction apart, since a `Date` stops at milliseconds. */
interface Instant {
  seconds: string
  fraction: string
}

function isoText(time: number): string | undefined {
  return Number.isNaN(time) ? undefined : new Date(time).toISOString()
}

/** Text without a zone is UTC. */
function parseInstant(text: unknown): Instant | undefined {
  const match = typeof text === 'string' ? DATE_TIME.exec(text) : null
  if (!match) return undefined
  const [, day = '', minute = '00:00', second = ':00', fraction = '', zoneHours = '+00', zoneMinutes = '00'] = match
  // `Date` would take 30 February for a day in March.
  if (!isoText(Date.parse(day))?.startsWith(day)) return undefined
  const utc = isoText(Date.parse(`${day}T${minute}${second}${zoneHours}:${zoneMinutes}`))
  return utc === undefined ? undefined : { seconds: utc.slice(0, -5), fraction }
}

/** Surplus digits are cut here, because some servers would round them and others would not. */
function formatFraction(fraction: string, digits: number | undefined): string {
  const kept = digits === undefined ? fraction.slice(0, 9) : fraction.padEnd(digits, '0').slice(0, digits)
  return kept && `.${kept}`
}

/** The text from which a driver built `date`, in a zone that many minutes east of UTC. A zero date is invalid. */
export function wallClockText(date: Date, driverOffset: number | 'local'): string {
  if (Number.isNaN(date.getTime())) return '0000-00-00'
  if (driverOffset !== 'local') return new Date(date.getTime() + driverOffset * 60_000).toISOString()
  // Not by getTimezoneOffset(), which drops the seconds of old offsets.
  const wall = new Date(0)
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds())
  return wall.toISOString()
}

/** `null` for a zero date, which stands for "none". */
function readInstant(value: unknown): Instant | null {
  const text = value instanceof Date ? wallClockText(value, 0) : value
  if (typeof text === 'string' && ZERO_DATE.test(text)) return null
  return parseInstant(text) ?? refuse('is not a date in ISO 8601 text')
}

export function dateMapping(): Mapping {
  return {
    schema: { type: 'string', format: 'date' },
    read: (value) =>
      typeof value === 'string' && USUAL_DATE.test(value) ? value : (readInstant(value)?.seconds.slice(0, 10) ?? null),
    write(value) {
      const isDay = typeof value === 'string' && value.length === 10 && value >= '0001' && parseInstant(value)
      return isDay ? value : refuse('must be a date from 0001-01-01 to 9999-12-31')
    },
  }
}

export function dateTimeMapping({ fraction: digits, range: [min, max] = WHOLE_RANGE }: DateTimeType): Mapping {
  return {
    schema: { type: 'string', format: 'date-time' },
    read(value) {
      if (typeof value === 'string' && USUAL_DATE_TIME.test(value)) {
        return `${value.slice(0, 10)}T${value.slice(11, 19)}${formatFraction(value.slice(20), digits)}Z`
      }
      const instant = readInstant(value)
      return instant && `${instant.seconds}${formatFraction(instant.fraction, digits)}Z`
    },
    write(value) {
      const instant = parseInstant(value instanceof Date ? isoText(value.getTime()) : value)
      // A year with a sign sorts before every digit.
      if (!instant || instant.seconds < min || instant.seconds > max) {
        refuse(`must be a date and time from ${min}Z to ${max}Z`)
      }
      return instant.seconds.replace('T', ' ') + formatFraction(instant.fraction, digits)
    },
  }
}
