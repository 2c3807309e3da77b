// For @pair/crud, and not for applications.
export { precompiled } from './codec/column-names.js'
export { fieldErrors, Problem, refuse } from './errors.js'
export { isRecord } from './model/model.js'
export { describeModel, servesModel } from './resources/describe-model.js'
export type { ModelDescription, PropertyDescription } from './resources/model-description.js'
