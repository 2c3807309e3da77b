import type { TableMetadata } from '../../catalog/table.js'
import type { Violation } from '../dialect.js'

// By `errno`, since mysql2's `code` is wrong for some of MariaDB's.
const KINDS: Record<number, Violation['kind']> = {
  1062: 'duplicate',
  1586: 'duplicate',
  1217: 'referenced',
  1451: 'referenced',
  1216: 'missing-parent',
  1452: 'missing-parent',
  1369: 'check',
  3819: 'check',
  4025: 'check',
  1048: 'not-null',
  1364: 'not-null',
  1264: 'value',
  1265: 'value',
  1267: 'value',
  1270: 'value',
  1271: 'value',
  1292: 'value',
  1366: 'value',
  1406: 'value',
  1525: 'value',
  1690: 'value',
  3157: 'value',
  3988: 'value',
  1644: 'trigger',
}

/** Of the candidates, the one whose name the message quotes last. A value, which may hold anything, comes earlier. */
function quotedLast<Item>(message: string, items: Item[], namesOf: (item: Item) => string[]): Item | undefined {
  let last: { item?: Item; end: number } = { end: 0 }
  for (const item of items) {
    for (const quoted of namesOf(item).flatMap((name) => [`'${name}'`, `\`${name}\``, `"${name}"`])) {
      const at = message.lastIndexOf(quoted)
      if (at >= 0 && at + quoted.length > last.end) last = { item, end: at + quoted.length }
    }
  }
  return last.item
}

// `lc_messages` translates the words of a message, so only the names in it are read.
function columnsAtFault(kind: Violation['kind'], message: string, table: TableMetadata): string[] | undefined {
  const namesOf = ({ name }: { name: string }): string[] => [name, `${table.name}.${name}`]
  switch (kind) {
    case 'duplicate': {
      const key = message.slice(message.lastIndexOf("'", message.lastIndexOf("'") - 1))
      return quotedLast(key, table.uniqueKeys, namesOf)?.columns
    }
    case 'trigger':
      return []
    case 'referenced':
      return table.primaryKey
    case 'missing-parent':
      return quotedLast(message.split(' FOREIGN KEY ')[0] ?? '', table.foreignKeys, namesOf)?.columns
    case 'check': {
      // MariaDB names the table after the constraint, and calls a column's own check `table.column`.
      const constraint = /([`'"]).*?\1/.exec(message)?.[0] ?? ''
      const ofColumns = table.columns.map(({ name }) => ({ name, columns: [name] }))
      return quotedLast(constraint, [...table.checks, ...ofColumns], namesOf)?.columns
    }
    default: {
      const column = quotedLast(message, table.columns, namesOf)
      return column && [column.name]
    }
  }
}

export function readViolation(error: object, table: TableMetadata): Violation | undefined {
  const { errno, sqlMessage } = error as { errno?: number; sqlMessage?: unknown }
  const kind = KINDS[errno ?? 0]
  if (!kind || typeof sqlMessage !== 'string') return undefined
  const columns = columnsAtFault(kind, sqlMessage, table)
  if (columns || kind !== 'missing-parent' || sqlMessage.includes(' FOREIGN KEY '))
    return { kind, columns: columns ?? [] }
  // MySQL names no key to a user who lacks rights on the other table.
  return { kind, columns: table.foreignKeys.flatMap((key) => key.columns), uncertain: table.foreignKeys.length > 1 }
}
