export const errorSchema = {
  $id: 'Error',
  description: 'The error envelope',
  type: 'object',
  required: ['code', 'error'],
  properties: { code: { type: 'string' }, error: { type: 'string' } },
  additionalProperties: true,
}

export const rowId = { type: 'integer', minimum: 1, maximum: 2_147_483_647 }

export const idParams = { type: 'object', required: ['id'], properties: { id: rowId } }

export const noContent = { description: 'Done', type: 'null' }

export const errors = { '4xx': { $ref: 'Error#' } }

/** An object that has all of these properties and no others. */
export function exactly(properties: Record<string, object>): object {
  return { type: 'object', required: Object.keys(properties), properties, additionalProperties: false }
}
