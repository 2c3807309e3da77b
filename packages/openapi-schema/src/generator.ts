import { Settings } from '@pair/core/options'
import type { Rules } from '@pair/core/rules'
import type { Kysely } from 'kysely'
import { type Codec, createCodec } from './codec/codec.js'
import { invalidModel, OWNER } from './errors.js'
import type { ObjectSchema } from './json-schema.js'
import { mappingSource } from './mappings/mapping-for.js'
import type { BoundModel } from './model/bound-model.js'
import { ModelLoader } from './model/loader.js'
import type { ModelType, ModelTypes } from './model/model.js'
import { isRecord, type Model, readModel } from './model/model.js'
import { requestSchema, rowSchema } from './schemas/object-schemas.js'

export interface SchemaGeneratorOptions {
  /** The app's Kysely instance, of any table types, on MySQL, MariaDB, PostgreSQL or SQLite. It is only read from. */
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

const OPTIONS = ['db', 'models', 'bigint', 'decimal', 'onWarning'] as const
const NUMBER_MODES = ['number', 'string'] as const

/**
 * JSON Schemas and row codecs from a live database. It needs no server; the plugin makes one for you.
 *
 * @example
 * const generator = new SchemaGenerator({ db })
 * const body = await generator.generateCreateSchema('faqs', { question: 'required|max:200' })
 */
export class SchemaGenerator {
  readonly #loader: ModelLoader
  readonly #codecs = new WeakMap<BoundModel, Codec>()

  constructor(options: SchemaGeneratorOptions) {
    const settings = new Settings(OWNER, options, OPTIONS)
    const db = settings.object('db', 'a Kysely instance', ['withoutPlugins', 'selectFrom']) ?? settings.missing('db')
    const models = Object.entries(settings.object('models', 'an object of models by name') ?? {})
    const onWarning = settings.function('onWarning') ?? ((message: string): void => process.emitWarning(message))
    settings.checkFastifyOptions('this package adds no routes', { warn: (_fields, message) => onWarning(message) })
    this.#loader = new ModelLoader(this, {
      db: db as Kysely<unknown>,
      models: new Map(models.map(([name, model]) => [name, readModel(model, `the model ${name}`)])),
      mappingFor: mappingSource({
        bigint: settings.choice('bigint', NUMBER_MODES) ?? 'number',
        decimal: settings.choice('decimal', NUMBER_MODES) ?? 'number',
      }),
      onWarning,
    })
  }

  /** The schema of a row, for responses. */
  async generate(model: Model): Promise<ObjectSchema> {
    return rowSchema(await this.#loader.load(this.#loader.define(model)))
  }

  /** The schema of a body that creates a row. */
  async generateCreateSchema(model: Model, rules?: Rules): Promise<ObjectSchema> {
    const definition = this.#loader.define(model)
    const chosen = checkRules(rules) ?? definition.createRules
    return requestSchema(await this.#loader.load(definition), 'create', chosen)
  }

  /** The schema of a body that changes a row: nothing is required, and nothing has a default. */
  async generateUpdateSchema(model: Model, rules?: Rules): Promise<ObjectSchema> {
    const definition = this.#loader.define(model)
    // What may not be set in a new row may not be set a moment later either.
    const chosen = checkRules(rules) ?? definition.updateRules ?? definition.createRules
    return requestSchema(await this.#loader.load(definition), 'update', chosen)
  }

  /**
   * Converts rows to values that fit these schemas, and back. The name of a model in the file that
   * `pair-schema --types` writes gives a typed codec.
   *
   * @example
   * const { columns, fromRow } = await app.schemaGenerator.codec('Order')
   * const orders = (await db.selectFrom('orders').select(columns).execute()).map(fromRow)
   */
  codec<Name extends keyof ModelTypes & string>(
    model: Name,
  ): Promise<Codec<ModelType<Name, 'row'>, ModelType<Name, 'input'>>>
  /** For any other model. `Value` is your own type for its values, which nothing checks. */
  codec<Value extends object = Record<string, unknown>>(model: Model): Promise<Codec<Value>>
  async codec(model: Model): Promise<unknown> {
    const bound = await this.#loader.load(this.#loader.define(model))
    const codec = this.#codecs.get(bound) ?? createCodec(this.#loader.db, bound)
    this.#codecs.set(bound, codec)
    return codec
  }

  /** Forgets a model's table, or all tables. Schemas and codecs that were handed out stay as they are. */
  clearCache(model?: Model): void {
    this.#loader.tables.clear(model === undefined ? undefined : this.#loader.define(model).table)
  }
}

function checkRules(rules: Rules | undefined): Rules | undefined {
  if (rules === undefined || isRecord(rules)) return rules
  throw invalidModel('rules must be an object of rule strings by property')
}
