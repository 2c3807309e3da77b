import { ApiError } from '@pair/core/errors'
import type { Violation } from '../dialects/dialect.js'
import { FieldErrors } from '../errors.js'
import { type BoundModel, fieldOfColumn } from '../model/bound-model.js'

/** For each kind: the code, what is said of a field, and what is said when no field is known. */
const ANSWERS: Record<
  Exclude<Violation['kind'], 'policy'>,
  [code: 'CONFLICT' | 'INVALID_FIELDS', ofField: string, ofRow: string]
> = {
  duplicate: ['CONFLICT', 'conflicts with another row', 'The row conflicts with another'],
  referenced: ['CONFLICT', 'is still referenced by other rows', 'The row is still referenced by others'],
  'missing-parent': [
    'INVALID_FIELDS',
    'refers to a row that does not exist',
    'The row refers to one that does not exist',
  ],
  check: ['INVALID_FIELDS', 'has a value that is not allowed', 'The row has a value that is not allowed'],
  'not-null': ['INVALID_FIELDS', 'is required', 'The row lacks a required value'],
  value: ['INVALID_FIELDS', 'has a value that cannot be stored', 'A value does not fit its field'],
  trigger: ['INVALID_FIELDS', 'has a value that is not allowed', 'The database refused this change'],
}

// An app's own route may have an answer of its own for these, so `codec.rethrow` leaves them.
const FOR_RESOURCES_ONLY = ['value', 'trigger', 'policy']

/** The answer to a driver's error, which repeats nothing of it. `undefined` if the client is not at fault. */
export function violationError(
  model: Omit<BoundModel, 'key'>,
  error: unknown,
  { isDelete, forResource }: { isDelete: boolean; forResource: boolean },
): ApiError | undefined {
  const violation = model.table.dialect.readViolation(Object(error), model.table, isDelete)
  if (!violation || (!forResource && FOR_RESOURCES_ONLY.includes(violation.kind))) return undefined
  if (violation.kind === 'policy') return new ApiError('FORBIDDEN', {}, { cause: error })
  const names = violation.columns.flatMap((column) => fieldOfColumn(model, column)?.name ?? [])
  const [code, ofField, ofRow] = ANSWERS[violation.kind]
  const problems = names.map((name): [string, string] => [
    name,
    violation.uncertain ? `or another field listed here ${ofField}` : ofField,
  ])
  return new FieldErrors(code, problems, { message: ofRow, cause: error })
}
