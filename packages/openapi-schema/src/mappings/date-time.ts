import type { Connection, TimeType } from '../catalog/table.js'
import { refuse } from '../errors.js'
import { asChar, type Mapping } from './mapping.js'

const DATE_TIME = /^(\d{4}-\d\d-\d\d)(?:[t\s](\d\d:\d\d)(:\d\d)?(?:\.(\d+))?(?:z|([+-]\d\d):?(\d\d)?)?)?$/i
const ZERO_DATE = /^\d{4}-(?:00-\d\d|\d\d-00)/
const RANGES = {
  datetime: ['0001-01-01T00:00:00', '9999-12-31T23:59:59'],
  timestamp: ['1970-01-01T00:00:01', '2038-01-19T03:14:07'],
} as const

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

/** Surplus digits are cut here, because MySQL would round them and MariaDB would not. */
function formatFraction(fraction: string, digits: number | undefined): string {
  const kept = digits === undefined ? fraction.slice(0, 9) : fraction.padEnd(digits, '0').slice(0, digits)
  return kept && `.${kept}`
}

/** The text from which the driver built `date`. */
function storedText(date: Date, { driverOffset }: Connection): string | undefined {
  if (driverOffset !== 'local') return isoText(date.getTime() + driverOffset * 60_000)
  // Not by getTimezoneOffset(), which drops the seconds of old offsets.
  const wall = new Date(0)
  wall.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
  return isoText(wall.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds(), date.getMilliseconds()))
}

/** `null` for MySQL's zero dates, which stand for "none". */
function readInstant(value: unknown, connection: Connection): Instant | null {
  const text = value instanceof Date ? storedText(value, connection) : value
  if (text === undefined || (typeof text === 'string' && ZERO_DATE.test(text))) return null
  return parseInstant(text) ?? refuse('is not a date in ISO 8601 text')
}

export function dateMapping(connection: Connection): Mapping {
  return {
    schema: { type: 'string', format: 'date' },
    select: connection.dialect === 'mysql' ? asChar : undefined,
    read: (value) => readInstant(value, connection)?.seconds.slice(0, 10) ?? null,
    write(value) {
      const isDay = typeof value === 'string' && value.length === 10 && value >= '0001' && parseInstant(value)
      return isDay ? value : refuse('must be a date from 0001-01-01 to 9999-12-31')
    },
  }
}

export function dateTimeMapping({ kind, fraction: digits }: TimeType, connection: Connection): Mapping {
  const [min, max] = RANGES[kind === 'timestamp' ? kind : 'datetime']
  return {
    schema: { type: 'string', format: 'date-time' },
    select: connection.dialect === 'mysql' ? asChar : undefined,
    read(value) {
      const instant = readInstant(value, connection)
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
