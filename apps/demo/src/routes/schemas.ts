export const rowId = { type: 'integer', minimum: 1, maximum: 2_147_483_647 }

export const idParams = { type: 'object', required: ['id'], properties: { id: rowId } }

export type ById = { Params: { id: number } }

export const noContent = { description: 'Done', type: 'null' }

export const listOf = (model: string): object => ({ type: 'array', items: { $ref: `${model}#` } })

/** An object that has all of these properties and no others. */
export function exactly(properties: Record<string, object>): object {
  return { type: 'object', required: Object.keys(properties), properties, additionalProperties: false }
}
