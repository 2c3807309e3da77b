// For the other @pair packages, and not for applications. Users mix versions, so nothing here may change or go.
export type { SqlFeatures } from './dialects/sql-features.js'
export { describeModel } from './resources/describe-model.js'
export type {
  ForeignKeyDescription,
  ModelDescription,
  PropertyDescription,
  ValueKind,
} from './resources/model-description.js'
export { servesModel } from './resources/serves-model.js'
