import { commandError } from '../errors.js'
import type { JsonSchema, ObjectSchema } from '../json-schema.js'
import { pascalCase } from '../model/names.js'
import { componentNames } from '../schemas/components.js'
import type { DatabaseDescription } from './describe-database.js'
import { printComment, printKey, printType } from './print-type.js'

/** A capital letter keeps a name clear of every keyword. */
function typeName(model: string): string {
  return /^[A-Z]\w*$/.test(model) ? model : pascalCase(model).replace(/^(?![A-Z])/, '_')
}

function only(schema: ObjectSchema, keeps: (property: JsonSchema) => boolean): ObjectSchema {
  return {
    ...schema,
    properties: Object.fromEntries(Object.entries(schema.properties).filter(([, each]) => keeps(each))),
  }
}

function declare(name: string, schema: ObjectSchema): string {
  return `${printComment(schema.description)}export interface ${name} ${printType(schema)}\n`
}

/** Three interfaces for each model, and the declaration that types `codec(name)`. */
export function printTypesFile({ models, schemas }: DatabaseDescription): string {
  const declarations = new Map<string, string>()
  const entries = [...models].map(([name, codecName]) => {
    const [row, create, update] = componentNames(name).map((each) => schemas.get(each)) as [
      ObjectSchema,
      ObjectSchema,
      ObjectSchema,
    ]
    const [rowType, createType, updateType] = componentNames(typeName(name))
    // `fromRow` never gives a write-only property, but `toRow` takes it.
    const types = { [rowType]: only(row, (each) => !each.writeOnly), [createType]: create, [updateType]: update }
    for (const [type, schema] of Object.entries(types)) {
      if (declarations.has(type)) throw commandError(`two models would both have the type ${type}; rename "${name}"`)
      declarations.set(type, declare(type, schema))
    }
    const writeOnly = only(row, (each) => each.writeOnly === true)
    const input = Object.keys(writeOnly.properties).length > 0 ? `${rowType} & ${printType(writeOnly, '  ')}` : rowType
    return `  ${printKey(codecName)}: { row: ${rowType}; input: ${input} }\n`
  })
  return [
    "// Written by pair-schema. Run it again in place of editing this file.\nimport type {} from '@pair/openapi-schema'\n",
    ...declarations.values(),
    // Apart, because inside the module a model called `Model` would be taken for the package's own export.
    `interface $Models {\n${entries.join('')}}\n`,
    "declare module '@pair/openapi-schema' {\n  interface ModelTypes extends $Models {}\n}\n",
  ].join('\n')
}
