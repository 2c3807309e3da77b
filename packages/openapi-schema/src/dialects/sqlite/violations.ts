import type { TableMetadata } from '../../catalog/table.js'
import { columnsIn } from '../../catalog/table.js'
import type { Violation } from '../dialect.js'

// The drivers disagree on an error's code, and all keep SQLite's message, which is never translated.
const FAILED = /^(?:SQLITE_\w+: )*(UNIQUE|NOT NULL|CHECK|FOREIGN KEY) constraint failed(?:: (.*))?$/s

/** The columns in `table.a, table.b`. */
function listedColumns(list: string, table: TableMetadata): string[] {
  const listed = `, ${list}, `
  return table.columns.map(({ name }) => name).filter((name) => listed.includes(`, ${table.name}.${name}, `))
}

export function readViolation(error: object, table: TableMetadata, isDelete: boolean): Violation | undefined {
  const { code, message } = error as { code?: unknown; message?: unknown }
  if (code === 'SQLITE_CONSTRAINT_TRIGGER' && !FAILED.test(String(message))) return { kind: 'trigger', columns: [] }
  const [, constraint, subject = ''] = (String(code).includes('SQLITE') && FAILED.exec(String(message))) || []
  switch (constraint) {
    case 'UNIQUE': {
      const index = table.uniqueKeys.find(({ name }) => subject === `index '${name}'`)
      return { kind: 'duplicate', columns: index?.columns ?? listedColumns(subject, table) }
    }
    case 'NOT NULL':
      return { kind: 'not-null', columns: listedColumns(subject, table) }
    case 'CHECK': {
      // A check without a name is called by its expression.
      const check = table.checks.find(({ name }) => name === subject)
      return { kind: 'check', columns: check?.columns ?? columnsIn(subject, table.columns) }
    }
    case 'FOREIGN KEY': {
      // SQLite says neither which key failed, nor in which direction.
      const keys = table.foreignKeys
      if (isDelete || (keys.length === 0 && !table.isView)) return { kind: 'referenced', columns: table.primaryKey }
      return { kind: 'missing-parent', columns: keys.flatMap((key) => key.columns), uncertain: keys.length > 1 }
    }
    default:
      return undefined
  }
}
