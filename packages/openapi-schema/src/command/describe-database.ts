import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Settings } from '@pair/core/options'
import { openDialect } from '../dialects/open-dialect.js'
import { commandError, OWNER } from '../errors.js'
import type { SchemaGeneratorOptions } from '../generator.js'
import { SchemaGenerator } from '../generator.js'
import { loaderOf } from '../model/loader.js'
import { isRecord } from '../model/model.js'
import { generateComponents } from '../schemas/components.js'
import type { Arguments } from './arguments.js'
import { connect } from './connect.js'
import { modelsOfAll, modelsOfChosen } from './table-models.js'
import type { DatabaseDescription, DescribedModel } from './types-file.js'

function unlessUnreadable(error: NodeJS.ErrnoException): never[] {
  if (error.code === 'PAIR_ERR_UNREADABLE_TABLE') return []
  throw error
}

export async function describeDatabase(
  { location, config: configFile, tables, types, camelCase, bigint, decimal }: Arguments,
  onWarning: (message: string) => void,
): Promise<DatabaseDescription> {
  const config: Config = configFile === undefined ? {} : await readConfig(configFile)
  const numbers = { bigint: bigint ?? config.bigint, decimal: decimal ?? config.decimal }
  const db = await connect(location)
  try {
    const generator = new SchemaGenerator({ db, models: config.models, ...numbers, onWarning })
    const allTables = async (): Promise<string[]> => (await openDialect(db)).listTables()
    let models: Map<string, string>
    if (config.models)
      models = new Map(
        Object.keys(config.models)
          .sort()
          .map((name) => [name, name]),
      )
    else if (tables) models = modelsOfChosen(tables)
    else models = await modelsOfAll(generator, await allTables(), onWarning)
    const schemas = await generateComponents(generator, models)

    const loader = loaderOf(generator)
    const bind = async ([name, model]: [string, string]): Promise<DescribedModel> => ({
      name,
      codecName: model,
      bound: await loader.load(loader.define(model)),
    })
    const described = await Promise.all([...models].map(bind))
    const names = types === undefined ? [] : (tables ?? (await allTables()))
    // A broken view does not keep the rest from being described.
    const others = await Promise.all(names.map((name) => loader.tables.get(name).catch(unlessUnreadable)))
    return {
      schemas,
      camelCase,
      models: described,
      tables: [...described.map(({ bound }) => bound.table), ...others.flat()],
    }
  } finally {
    await db.destroy()
  }
}

type Config = Pick<SchemaGeneratorOptions, 'models' | 'bigint' | 'decimal'>

/** The module exports `models`, and perhaps `bigint` and `decimal`: by name, or as its default export. */
async function readConfig(file: string): Promise<Config> {
  const exported = await import(pathToFileURL(resolve(file)).href).catch((error: Error) => {
    throw commandError(`cannot load ${file}: ${error.message.split('\n')[0]}`, error)
  })
  const { default: main, models = main, bigint, decimal } = exported
  const config: Config = { bigint, decimal, ...(isRecord(main) && 'models' in main ? main : { models }) }
  // The generator checks the values.
  new Settings(`${OWNER}: ${file}`, config, ['models', 'bigint', 'decimal'])
  if (!isRecord(config.models) || Object.keys(config.models).length === 0) {
    throw commandError(`${file} must export models, an object of one or more models by name`)
  }
  return config
}
