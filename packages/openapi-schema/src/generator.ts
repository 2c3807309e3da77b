import type { Rules } from '@pair/request'
import { Settings } from '@pair/request/internal'
import type { Kysely } from 'kysely'
import { openCatalog } from './catalog/open-catalog.js'
import type { Table } from './catalog/table.js'
import { TableCache } from './catalog/table-cache.js'
import { type Codec, createCodec } from './codec/codec.js'
import { failure, OWNER } from './errors.js'
import type { ObjectSchema } from './json-schema.js'
import type { NumberOptions } from './mappings/mapping-for.js'
import { type BoundModel, bindModel } from './model/bound-model.js'
import { isRecord, type Model, type ModelDefinition, readModel } from './model/model.js'
import { warningsAbout } from './model/warnings.js'
import { requestSchema, rowSchema } from './schemas/object-schemas.js'

export interface SchemaGeneratorOptions {
  /** The app's Kysely instance, of any table types, on MySQL, MariaDB or SQLite. It is only read from. */
  db: { withoutPlugins(): object }
  /** Models by name. Each method then takes such a name in place of the model. */
  models?: Readonly<Record<string, Model>> | undefined
  /** How a BIGINT travels. Default: `'number'`, which fails past 2^53. */
  bigint?: 'number' | 'string' | undefined
  /** How a DECIMAL travels. Default: `'number'`, which fails where a digit would be lost. */
  decimal?: 'number' | 'string' | undefined
  /** Hears, once each, where the database's metadata is not exact. Default: the plugin's log, or a process warning. */
  onWarning?: ((message: string) => void) | undefined
}

interface Entry {
  model: BoundModel
  codec?: Codec
}

const OPTIONS = ['db', 'models', 'bigint', 'decimal', 'onWarning'] as const
const NUMBER_MODES = ['number', 'string'] as const

/** JSON Schemas and row codecs from a live database. */
export class SchemaGenerator {
  readonly #db: Kysely<unknown>
  readonly #models: Map<string, ModelDefinition>
  readonly #numbers: NumberOptions
  readonly #onWarning: (message: string) => void
  readonly #warned = new Set<string>()
  readonly #tables = new TableCache(() => openCatalog(this.#db))
  // By table, so that forgetting one forgets all that was made of it.
  readonly #entries = new WeakMap<Table, Map<string, Entry>>()

  constructor(options: SchemaGeneratorOptions) {
    const settings = new Settings(OWNER, options, OPTIONS)
    const db = settings.object('db', 'a Kysely instance', ['withoutPlugins', 'selectFrom']) ?? settings.missing('db')
    const models = Object.entries(settings.object('models', 'an object of models by name') ?? {})
    this.#db = db as Kysely<unknown>
    this.#models = new Map(models.map(([name, model]) => [name, readModel(model, `the model ${name}`)]))
    this.#numbers = {
      bigint: settings.choice('bigint', NUMBER_MODES) ?? 'number',
      decimal: settings.choice('decimal', NUMBER_MODES) ?? 'number',
    }
    this.#onWarning = settings.function('onWarning') ?? ((message) => process.emitWarning(message))
  }

  /** The schema of a row, for responses. */
  async generate(model: Model): Promise<ObjectSchema> {
    return rowSchema((await this.#entryFor(this.#define(model))).model)
  }

  /** The schema of a body that creates a row. */
  async generateCreateSchema(model: Model, rules?: Rules): Promise<ObjectSchema> {
    const definition = this.#define(model)
    const chosen = checkRules(rules) ?? definition.createRules
    return requestSchema((await this.#entryFor(definition)).model, 'create', chosen)
  }

  /** The schema of a body that changes a row: nothing is required, and nothing has a default. */
  async generateUpdateSchema(model: Model, rules?: Rules): Promise<ObjectSchema> {
    const definition = this.#define(model)
    // What may not be set in a new row may not be set a moment later either.
    const chosen = checkRules(rules) ?? definition.updateRules ?? definition.createRules
    return requestSchema((await this.#entryFor(definition)).model, 'update', chosen)
  }

  /** Converts rows to values that fit these schemas, and back. */
  async codec<Value extends object = Record<string, unknown>>(model: Model): Promise<Codec<Value>> {
    const entry = await this.#entryFor(this.#define(model))
    entry.codec ??= createCodec(this.#db, entry.model)
    return entry.codec as unknown as Codec<Value>
  }

  /** Forgets a model's table, or all tables. Schemas and codecs that were handed out stay as they are. */
  clearCache(model?: Model): void {
    this.#tables.clear(model === undefined ? undefined : this.#define(model).table)
  }

  #define(model: Model): ModelDefinition {
    return (typeof model === 'string' && this.#models.get(model)) || readModel(model)
  }

  async #entryFor(definition: ModelDefinition): Promise<Entry> {
    const table = await this.#tables.get(definition.table)
    const entries = this.#entries.get(table) ?? new Map<string, Entry>()
    this.#entries.set(table, entries)
    const { binds, key, overrides } = definition
    const id = JSON.stringify([binds, key, overrides], (_, value) => (value === undefined ? '\0' : value))
    const cached = entries.get(id)
    if (cached) return cached

    const entry = { model: bindModel(table, definition, this.#numbers) }
    entries.set(id, entry)
    for (const warning of warningsAbout(entry.model)) {
      if (!this.#warned.has(warning)) this.#onWarning(`${OWNER}: ${warning}`)
      this.#warned.add(warning)
    }
    return entry
  }
}

function checkRules(rules: Rules | undefined): Rules | undefined {
  if (rules === undefined || isRecord(rules)) return rules
  throw failure('rules must be an object of rule strings by property')
}
