// Reads constants in expressions, as the server prints them.
import { type Kysely, sql } from 'kysely'
import { isoText, utcIsoText } from './server-text.js'
import type { Session } from './session.js'
import { rowsOf } from './session.js'

const QUOTED = "'((?:[^']|'')*)'"
// No modifier, as in `::character varying(3)`: the cast would change the value.
const CAST = String.raw`::((?:[\w .$]|"[^"]*"|\[\])+)`
const BARE = String.raw`\d+(?:\.\d+)?|true|false`
const CONSTANT = new RegExp(`^(?:${QUOTED}${CAST}|(${BARE}))$`, 's')
const MEMBER = String.raw`\(?(?:${QUOTED}::[\w ]+|(${BARE}))(?:\)::[\w ]+)?`
// What becomes of `x IN (…)`. A `varchar` gets more casts.
const IN_LIST = new RegExp(
  String.raw`^\(\(?(?:\w+|"(?:[^"]|"")*")(?:\)::text)? = ANY \(\(?ARRAY\[(?<list>${MEMBER}(?:, ${MEMBER})*)\](?:\)::text\[\])?\)\)$`,
  's',
)

/** By the name that a cast has, the name in `pg_type`. */
export const DATE_CASTS: Record<string, string> = {
  date: 'date',
  'timestamp without time zone': 'timestamp',
  'timestamp with time zone': 'timestamptz',
}

export interface Constant {
  text: string
  cast?: string | undefined
}

function unquote(quoted: string, session: Session): string {
  const text = quoted.replaceAll("''", "'")
  return session.doublesBackslashes ? text.replaceAll('\\\\', '\\') : text
}

/** `undefined` for any other expression. */
export function parseConstant(expression: string | null, session: Session): Constant | undefined {
  const [, quoted, cast, bare] = CONSTANT.exec(expression ?? '') ?? []
  if (quoted !== undefined) return { text: unquote(quoted, session), cast }
  return bare === undefined ? undefined : { text: bare }
}

/** The members of a check that says only `x IN (…)`. */
export function parseInList(expression: string, session: Session): string[] | undefined {
  const list = IN_LIST.exec(expression)?.groups?.list
  if (list === undefined) return undefined
  return [...list.matchAll(new RegExp(MEMBER, 'gs'))].map(([, quoted = '', bare]) => bare ?? unquote(quoted, session))
}

/** The catalog prints a date as DateStyle says, so the server is asked for those among `expressions` in ISO 8601. */
export async function readDateConstants(
  db: Kysely<unknown>,
  session: Session,
  expressions: (string | null)[],
): Promise<Map<string, string>> {
  const dates = [...new Set(expressions)].flatMap((expression) => {
    const { text, cast = '' } = parseConstant(expression, session) ?? {}
    return Object.hasOwn(DATE_CASTS, cast) ? [{ expression, text, type: DATE_CASTS[cast] }] : []
  })
  if (dates.length === 0) return new Map()
  const rows = await rowsOf(
    db,
    sql<{ expression: string; iso: string }>`
      select expression, case type when 'date' then ${isoText(sql`text::date`)}
        when 'timestamp' then ${isoText(sql`text::timestamp`)} else ${utcIsoText(sql`text::timestamptz`)} end as iso
      from json_to_recordset(${JSON.stringify(dates)}::text::json) as dates (expression text, text text, type text)`,
  )
  return new Map(rows.map((row) => [row.expression, row.iso]))
}
