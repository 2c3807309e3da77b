import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { Settings } from '@pair/core/options'
import { commandError, OWNER } from '../errors.js'
import { type DatabaseLocation, parseLocation, URL_FORM } from './database-url.js'

export const USAGE = `Usage: pair-schema [options]

Writes OpenAPI 3.1 components and TypeScript types for a MySQL, MariaDB, PostgreSQL or SQLite database.

  --url <url>       mysql://user:password@host/database, postgres://…, or an SQLite file (default: DATABASE_URL)
  --config <file>   A module that exports your models (default: one model for each table)
  --tables <a,b>    Only these tables and views
  --out <file>      Write the components to this file (default: print them, unless --types is given)
  --types <file>    Write the types to this file
  --camel-case      Name the tables and columns of DB as Kysely's CamelCasePlugin does
  --check           Write nothing; list how the database differs from those files, and exit with 1 if it does
  --bigint <type>   number (default) or string
  --decimal <type>  number (default) or string
  --help            Show this text`

export interface Arguments {
  location: DatabaseLocation
  config: string | undefined
  tables: string[] | undefined
  out: string | undefined
  types: string | undefined
  check: boolean
  camelCase: boolean
  bigint: 'number' | 'string' | undefined
  decimal: 'number' | 'string' | undefined
}

const TEXT = { type: 'string' } as const
const FLAG = { type: 'boolean' } as const
const OPTIONS = {
  url: TEXT,
  config: TEXT,
  tables: TEXT,
  out: TEXT,
  types: TEXT,
  check: FLAG,
  'camel-case': FLAG,
  bigint: TEXT,
  decimal: TEXT,
}
const URL_SOURCE = { env: 'DATABASE_URL', secret: true }

/** No message repeats a value, since any of them may be a misplaced URL with its password. */
export function readArguments(args: string[]): Arguments {
  const { values, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option') throw commandError('every argument needs its option, such as --url; see --help')
    const name = /^[\w-]*/.exec(token.rawName)?.[0]
    if (!Object.hasOwn(OPTIONS, token.name)) throw commandError(`unknown option ${name}; see --help`)
    if (token.name === 'check' || token.name === 'camel-case') continue
    if (!token.value?.trim() || token.value.startsWith('--')) throw commandError(`${name} needs a value`)
    if (token.name !== 'url' && token.value.includes('://')) throw commandError(`${name} does not take a URL`)
  }

  const settings = new Settings(OWNER, { ...values }, Object.keys(OPTIONS))
  const [config, out, types] = ['config', 'out', 'types'].map((name) => settings.string(name))
  const files = [config, out, types].flatMap((file) => (file === undefined ? [] : resolve(file)))
  if (new Set(files).size < files.length) throw commandError('--config, --out and --types must be different files')
  const check = settings.boolean('check', { secret: true }) ?? false
  if (check && (out ?? types) === undefined)
    throw commandError('--check needs --out or --types, the file to compare with')
  const tables = settings.list('tables', 'tables', (name) => name)
  if (tables?.length === 0) throw commandError('--tables needs a value')
  if (tables && config !== undefined)
    throw commandError('--tables cannot be used with --config, whose models name the tables')
  return {
    location: settings.read('url', URL_FORM, parseLocation, URL_SOURCE) ?? settings.missing('url', URL_SOURCE),
    config,
    tables,
    out,
    types,
    check,
    camelCase: settings.boolean('camel-case', { secret: true }) ?? false,
    bigint: settings.choice('bigint', ['number', 'string']),
    decimal: settings.choice('decimal', ['number', 'string']),
  }
}
