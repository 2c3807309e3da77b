import { Settings } from '@pair/core/options'
import type { Rules } from '@pair/core/rules'
import { OWNER } from '../errors.js'
import { deepCopy, type JsonSchema } from '../json-schema.js'

export interface ModelDefinition {
  /** The table or view, as the database names it. */
  table: string
  /** Columns by property. A column without a bind is left out. Default: each column under its camelCase name. */
  binds?: Readonly<Record<string, string>> | undefined
  /** The property or properties that identify a row. Default: the primary key, or the only unique index without NULLs. */
  key?: string | readonly string[] | undefined
  /** By property, keywords that win over the generated ones. `undefined` removes one. */
  overrides?: Readonly<Record<string, JsonSchema>> | undefined
  /** The properties that a create request may have, with their rules. Default: all that are writable. */
  createRules?: Rules | undefined
  /** The same for an update. Default: `createRules`. */
  updateRules?: Rules | undefined
}

/** A definition, the name of one among the `models` option, or a table's name. */
export type Model = string | ModelDefinition

const FIELDS = ['table', 'binds', 'key', 'overrides', 'createRules', 'updateRules'] as const

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function isString(value: unknown): value is string {
  return typeof value === 'string'
}

function copyOf<Value>(value: unknown, fits: (item: unknown) => item is Value): Record<string, Value> | undefined {
  return isRecord(value) && Object.values(value).every(fits) ? (deepCopy(value) as Record<string, Value>) : undefined
}

/** Checks a model's form, and returns a copy that its owner cannot change. */
export function readModel(model: Model, label = 'a model'): ModelDefinition {
  const settings = new Settings(`${OWNER}: ${label}`, typeof model === 'string' ? { table: model } : model, FIELDS)
  const rules = (name: 'createRules' | 'updateRules'): Rules | undefined =>
    settings.read(name, 'an object of rule strings by property', (value) => copyOf(value, isString))
  return {
    table: settings.string('table') ?? settings.missing('table'),
    binds: settings.read('binds', 'an object of one or more column names by property', (value) =>
      Object.keys(Object(value)).length > 0 ? copyOf(value, isString) : undefined,
    ),
    key: settings.list('key', 'properties', (name) => name),
    overrides: settings.read('overrides', 'an object of keywords by property', (value) => copyOf(value, isRecord)),
    createRules: rules('createRules'),
    updateRules: rules('updateRules'),
  }
}

/**
 * The types of your models, by name. The file that `pair-schema --types` writes fills this in, and `codec(name)` is
 * then typed without a type argument.
 */
// biome-ignore lint/suspicious/noEmptyInterface: generated files merge their models into it
export interface ModelTypes {}

/** The same file fills this in with `DB`, Kysely's interface of your tables. */
// biome-ignore lint/suspicious/noEmptyInterface: generated files merge their tables into it
export interface DatabaseTables {}

/** For one of `ModelTypes`: what `fromRow` gives (`row`), what `toRow` takes (`input`), or a request's body. */
export type ModelType<Name extends keyof ModelTypes, Part extends 'row' | 'input' | 'create' | 'update'> =
  ModelTypes[Name] extends Record<Part, infer Type extends object> ? Type : never
