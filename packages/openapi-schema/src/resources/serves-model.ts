import type { SchemaGenerator } from '../generator.js'
import { loaderOf } from '../model/loader.js'
import type { Model } from '../model/model.js'

/** `'named'` if `model` is among the generator's `models`, else `'readable'` if the generator reads from `db`. */
export function servesModel(generator: SchemaGenerator, model: Model, db: object): 'named' | 'readable' | undefined {
  const loader = loaderOf(generator)
  if (typeof model === 'string' && loader.hasModel(model)) return 'named'
  return loader.db === db ? 'readable' : undefined
}
