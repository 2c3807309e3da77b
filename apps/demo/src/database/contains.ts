import { type Expression, type SqlBool, sql } from 'kysely'
import type { DialectName } from './tables.js'

/** `*[aA][éÉ]*`. SQLite's own `like` and `lower` know the case of ASCII letters only. */
function globOf(text: string): string {
  const classes = [...text].map((character) => {
    const cases = [character, character.toLowerCase(), character.toUpperCase()].filter((each) => [...each].length === 1)
    return /[\p{L}*?[]/u.test(character) ? `[${cases.join('')}]` : character
  })
  return `*${classes.join('')}*`
}

/** Whether a column contains `text`, in any letter case. Wildcards in `text` are plain characters. */
export function contains(dialect: DialectName, column: string, text: string): Expression<SqlBool> {
  if (dialect === 'sqlite') return sql`${sql.ref(column)} glob ${globOf(text)}`
  return sql`lower(${sql.ref(column)}) like lower(${`%${text.replace(/[!%_]/g, '!$&')}%`}) escape '!'`
}
