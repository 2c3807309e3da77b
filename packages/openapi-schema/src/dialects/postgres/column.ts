import type { ColumnType } from '../../catalog/column-type.js'
import type { Column } from '../../catalog/table.js'
import { toColumnType, unwrap } from './column-type.js'
import { DATE_CASTS, parseConstant, parseInList } from './constants.js'
import type { Session } from './session.js'
import type { TypeLookup, TypeRow } from './types.js'

/** A row of `pg_attribute`. */
export interface ColumnRow {
  tableId: string
  name: string
  typeId: string
  modifier: number
  dimensions: number
  notNull: boolean
  autoIncrement: boolean
  /** Generated, or in a view that cannot write it. */
  computed: boolean
  /** Of its collation. Such a one comes from ICU. */
  nondeterministic: boolean
  defaultText: string | null
  comment: string | null
}

/** What is read once for all columns. */
export interface ColumnContext {
  session: Session
  typeOf: TypeLookup
  /** In ISO 8601, by the expression of a default. */
  dates: Map<string, string>
  /** Columns that are declared alike share one type, and so one mapping. */
  types: Map<string, ColumnType>
}

const ZONE_ADVICE = "give the pool this option:\n  options: '-c timezone=UTC'"

/** A column without a default has that of its domain. */
export function defaultTextOf(row: ColumnRow, typeOf: TypeLookup): string | null {
  return row.defaultText ?? typeOf(row.typeId).defaultText
}

function readLiteral(expression: string, type: ColumnType, { session, dates }: ColumnContext): Column['literal'] {
  const { text, cast = '' } = parseConstant(expression, session) ?? {}
  if (text === undefined) return undefined
  if (Object.hasOwn(DATE_CASTS, cast) || type.kind === 'date' || type.kind === 'datetime') {
    // Between two kinds of date the session's zone decides, and the server rounds a fraction that we would cut.
    const iso = DATE_CASTS[cast] === type.native ? dates.get(expression) : undefined
    const digits = iso?.split('.')[1]?.length ?? 0
    return type.kind === 'datetime' && digits > (type.fraction ?? 0) ? undefined : iso
  }
  if (type.kind === 'binary') return text.startsWith('\\x') ? Buffer.from(text.slice(2), 'hex') : undefined
  if (type.native === 'bool') return text === 'true' ? '1' : '0'
  // Such a constant is not in the form that the select expression gives.
  if (type.serverText || (type.kind === 'array' && type.select)) return text === '{}' ? text : undefined
  return text
}

/** What all of the checks of the form `x IN (…)` allow. */
function allowedBy(checks: string[], session: Session): string[] | undefined {
  const [first, ...others] = checks.map((check) => parseInList(check, session)).filter((list) => list !== undefined)
  return first && [...new Set(first)].filter((member) => others.every((list) => list.includes(member)))
}

function domainsOf(type: TypeRow, typeOf: TypeLookup): string[] {
  const inner = type.innerId === null ? [] : domainsOf(typeOf(type.innerId), typeOf)
  return type.form === 'domain' ? [`${type.schema}.${type.name}`, ...inner] : inner
}

/** `checks` are the table's checks on this column alone. */
export function toColumn(row: ColumnRow, checks: string[], inView: boolean, context: ColumnContext): Column {
  const { session, typeOf } = context
  const declared = { type: typeOf(row.typeId), modifier: row.modifier, dimensions: row.dimensions }
  const { domains } = unwrap(declared, typeOf)
  const choices = allowedBy([...checks, ...domains.flatMap((domain) => domain.checks ?? [])], session)
  const declaration = `${row.typeId} ${row.modifier} ${row.dimensions}`
  let type = context.types.get(declaration) ?? toColumnType(declared, typeOf, session)
  context.types.set(declaration, type)
  if (choices && (type.native === 'text' || type.native === 'varchar'))
    type = { kind: 'enum', members: choices, lossy: false }

  const expression = row.computed ? null : defaultTextOf(row, typeOf)
  const hasDefault = expression !== null && !expression.startsWith('NULL::')
  return {
    name: row.name,
    type,
    // An outer join puts NULL even in a domain that forbids it.
    nullable: inView || !(row.notNull || domains.some((domain) => domain.notNull)),
    readOnly: row.autoIncrement || row.computed,
    autoIncrement: row.autoIncrement,
    invisible: false,
    hasDefault,
    // The table under a view may have another default than the domain.
    literal: hasDefault && !inView ? readLiteral(expression, type, context) : undefined,
    choices: type.kind === 'integer' || type.kind === 'decimal' ? choices : undefined,
    domains: domainsOf(declared.type, typeOf),
    likeCollation: row.nondeterministic ? 'und-x-icu' : undefined,
    comment: row.comment ?? undefined,
    zoneAdvice:
      (type.kind === 'array' ? type.element : type).native === 'timestamp' && !session.isUtc ? ZONE_ADVICE : undefined,
  }
}
