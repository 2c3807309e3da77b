import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Settings } from '@pair/core/options'
import { failure, OWNER } from '../errors.js'
import type { SchemaGeneratorOptions } from '../generator.js'
import { isRecord } from '../model/model.js'

export type Config = Pick<SchemaGeneratorOptions, 'models' | 'bigint' | 'decimal'>

/** The module exports `models`, and perhaps `bigint` and `decimal`: by name, or as its default export. */
export async function readConfig(file: string): Promise<Config> {
  const exported = await import(pathToFileURL(resolve(file)).href).catch((error: Error) => {
    throw failure(`cannot load ${file}: ${error.message.split('\n')[0]}`, error)
  })
  const { default: main, models = main, bigint, decimal } = exported
  const config: Config = { bigint, decimal, ...(isRecord(main) && 'models' in main ? main : { models }) }
  // The generator checks the values.
  new Settings(`${OWNER}: ${file}`, config, ['models', 'bigint', 'decimal'])
  if (!isRecord(config.models) || Object.keys(config.models).length === 0) {
    throw failure(`${file} must export models, an object of one or more models by name`)
  }
  return config
}
