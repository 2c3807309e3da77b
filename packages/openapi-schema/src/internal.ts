// For @pair/crud, and not for applications.
export { precompiled } from './codec/column-names.js'
export { FieldErrors, type FieldProblem, Problem, refuse } from './errors.js'
export { TOO_LONG_FOR_A_NUMBER } from './mappings/decimal.js'
export { LongNumber, longNumbersIn, parseExactly, stringifyExactly } from './mappings/long-numbers.js'
export { isRecord } from './model/model.js'
export { describeModel, servesModel } from './resources/describe-model.js'
export type { ForeignKeyDescription, ModelDescription, PropertyDescription } from './resources/model-description.js'
export { addSharedSchema } from './schemas/components.js'
