import type { Constraint, TableMetadata } from '../../catalog/table.js'
import { columnsIn } from '../../catalog/table.js'
import type { Violation } from '../dialect.js'

/** The fields of pg's `DatabaseError` that `lc_messages` does not translate, and `detail`. */
interface ServerError {
  code?: unknown
  severity?: string
  schema?: string
  table?: string
  column?: string
  constraint?: string
  dataType?: string
  detail?: string
  file?: string
  routine?: string
}

/** The errors of a view or a partitioned table name the table that holds the row. */
function mayConcern(error: ServerError, table: TableMetadata): boolean {
  return table.isView || table.partitionKey !== undefined || `${error.schema}.${error.table}` === table.qualifiedName
}

/** By the constraint's name, or else by `Key (a, b)=(…)`: a view has no keys, and a partition has its own names. */
function columnsAtFault(error: ServerError, table: TableMetadata, constraints: Constraint[]): string[] {
  if (!mayConcern(error, table)) return []
  const known = constraints.find(({ name }) => name === error.constraint)
  return known?.columns ?? columnsIn(/^[^(]*\((.*?)\)=\(/s.exec(error.detail ?? '')?.[1] ?? '', table.columns)
}

function domainViolation(kind: Violation['kind'], error: ServerError, table: TableMetadata): Violation {
  const columns = table.columns.filter((column) => column.domains?.includes(`${error.schema}.${error.dataType}`))
  return { kind, columns: columns.map((column) => column.name), uncertain: columns.length > 1 }
}

function isBadValue(code: string, { file = '' }: ServerError): boolean {
  // Too long for an index, too deep for the stack, and a syntax error inside a tsvector or a tsquery.
  return code.startsWith('22') || code === '54000' || code === '54001' || (code === '42601' && file.startsWith('ts'))
}

export function readViolation(error: ServerError, table: TableMetadata, isDelete: boolean): Violation | undefined {
  if (typeof error.code !== 'string' || error.severity === undefined) return undefined
  switch (error.code) {
    case '23505':
    case '23P01':
      return { kind: 'duplicate', columns: columnsAtFault(error, table, table.uniqueKeys) }
    case '23001':
    case '23503': {
      // In both directions the error names the table that has the key.
      const isOwnKey = table.isView || table.foreignKeys.some(({ name }) => name === error.constraint)
      return !isDelete && error.code === '23503' && isOwnKey && mayConcern(error, table)
        ? { kind: 'missing-parent', columns: columnsAtFault(error, table, table.foreignKeys) }
        : { kind: 'referenced', columns: table.primaryKey }
    }
    case '23502':
      if (error.dataType) return domainViolation('not-null', error, table)
      return { kind: 'not-null', columns: error.column && mayConcern(error, table) ? [error.column] : [] }
    case '23514': {
      if (error.dataType) return domainViolation('check', error, table)
      // No constraint is named when no partition takes the row.
      if (error.constraint === undefined) return { kind: 'check', columns: table.partitionKey ?? [] }
      const check = mayConcern(error, table) ? table.checks.find(({ name }) => name === error.constraint) : undefined
      return { kind: 'check', columns: check?.columns ?? [] }
    }
    // A view's CHECK OPTION.
    case '44000':
      return { kind: 'check', columns: [] }
    case '42501':
      // A missing privilege has this code too, and is no fault of the client.
      return /^(?:ExecWithCheckOptions|exec_stmt_raise)$/.test(error.routine ?? '')
        ? { kind: 'policy', columns: [] }
        : undefined
    default:
      // A trigger may also ask for the transaction to be run again.
      if (error.routine === 'exec_stmt_raise' && !error.code.startsWith('40')) return { kind: 'trigger', columns: [] }
      return isBadValue(error.code, error) ? { kind: 'value', columns: [] } : undefined
  }
}
