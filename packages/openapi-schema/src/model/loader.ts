import type { Kysely } from 'kysely'
import { TableCache } from '../catalog/table-cache.js'
import type { Table } from '../dialects/dialect.js'
import { openDialect } from '../dialects/open-dialect.js'
import { invalidModel, OWNER } from '../errors.js'
import type { MappingSource } from '../mappings/mapping-for.js'
import { type BoundModel, bindModel } from './bound-model.js'
import { warningsAbout } from './field.js'
import { type Model, type ModelDefinition, readModel } from './model.js'

interface LoaderOptions {
  db: Kysely<unknown>
  models: Map<string, ModelDefinition>
  mappingFor: MappingSource
  onWarning: (message: string) => void
}

const loaders = new WeakMap<object, ModelLoader>()

/** Binds models to their tables, once each. */
export class ModelLoader {
  readonly db: Kysely<unknown>
  readonly tables = new TableCache(() => openDialect(this.db))
  readonly #options: LoaderOptions
  readonly #warned = new Set<string>()
  // By table, so that forgetting one forgets all that was made of it.
  readonly #bound = new WeakMap<Table, Map<string, BoundModel>>()

  constructor(generator: object, options: LoaderOptions) {
    this.db = options.db
    this.#options = options
    loaders.set(generator, this)
  }

  hasModel(name: string): boolean {
    return this.#options.models.has(name)
  }

  define(model: Model): ModelDefinition {
    return (typeof model === 'string' && this.#options.models.get(model)) || readModel(model)
  }

  async load(definition: ModelDefinition): Promise<BoundModel> {
    const table = await this.tables.get(definition.table)
    const models = this.#bound.get(table) ?? new Map<string, BoundModel>()
    this.#bound.set(table, models)
    const { binds, key, overrides } = definition
    const id =
      (binds ?? key ?? overrides) === undefined
        ? ''
        : JSON.stringify([binds, key, overrides], (_, value) => (value === undefined ? '\0' : value))
    const cached = models.get(id)
    if (cached) return cached

    const model = bindModel(table, definition, this.#options.mappingFor)
    models.set(id, model)
    for (const warning of warningsAbout(table.name, model.fields.values())) {
      if (!this.#warned.has(warning)) this.#options.onWarning(`${OWNER}: ${warning}`)
      this.#warned.add(warning)
    }
    return model
  }
}

/** A generator keeps its loader from applications. This gives it to the rest of the package. */
export function loaderOf(generator: object): ModelLoader {
  const loader = loaders.get(generator)
  if (!loader) throw invalidModel('the generator is not a SchemaGenerator of this copy of the package')
  return loader
}
