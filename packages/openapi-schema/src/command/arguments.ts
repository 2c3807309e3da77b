import { parseArgs } from 'node:util'
import { Settings } from '@pair/request/internal'
import { failure, OWNER } from '../errors.js'

export const USAGE = `Usage: pair-schema [options]

Prints the OpenAPI 3.1 components of a MySQL or MariaDB database.

  --url <url>       mysql://user:password@host:3306/database (default: DATABASE_URL)
  --tables <a,b>    Only these tables and views
  --out <file>      Write to this file
  --check           Write nothing; list how the database differs from --out, and exit with 1 if it does
  --bigint <type>   number (default) or string
  --decimal <type>  number (default) or string
  --help            Show this text`

export interface Arguments {
  url: string
  tables: string[] | undefined
  out: string | undefined
  check: boolean
  bigint: 'number' | 'string' | undefined
  decimal: 'number' | 'string' | undefined
}

const TEXT = { type: 'string' } as const
const FLAG = { type: 'boolean' } as const
const OPTIONS = { url: TEXT, tables: TEXT, out: TEXT, check: FLAG, bigint: TEXT, decimal: TEXT }
const URL_SOURCE = { env: 'DATABASE_URL', secret: true }
const URL_FORM = 'a URL such as mysql://user:password@host/database, with special characters percent-encoded'

function parseUrl(value: unknown): string | undefined {
  const url = URL.parse(String(value))
  // With a bare "/", "?" or "#" in it, part of a password would be taken for the host, and printed in an error.
  const isWhole = url?.hostname && /^\/[^/@]+$/.test(url.pathname) && !(url.search + url.hash).includes('@')
  if (!isWhole || !/^(?:mysql|mariadb):$/i.test(url.protocol)) return undefined
  try {
    decodeURIComponent(url.username + url.password + url.pathname)
    return url.href
  } catch {
    return undefined
  }
}

/** No message repeats a value, since any of them may be a misplaced URL with its password. */
export function readArguments(args: string[]): Arguments {
  const { values, tokens } = parseArgs({ args, options: OPTIONS, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option') throw failure('every argument needs its option, such as --url; see --help')
    const name = /^[\w-]*/.exec(token.rawName)?.[0]
    if (!Object.hasOwn(OPTIONS, token.name)) throw failure(`unknown option ${name}; see --help`)
    if (token.name === 'check') continue
    if (!token.value?.trim() || token.value.startsWith('--')) throw failure(`${name} needs a value`)
    if (token.name !== 'url' && token.value.includes('://')) throw failure(`${name} does not take a URL`)
  }

  const settings = new Settings(OWNER, { ...values }, Object.keys(OPTIONS))
  const out = settings.string('out')
  const check = settings.boolean('check', { secret: true }) ?? false
  if (check && out === undefined) throw failure('--check needs --out, the file to compare with')
  const tables = settings.list('tables', 'tables', (name) => name)
  if (tables?.length === 0) throw failure('--tables needs a value')
  return {
    url: settings.read('url', URL_FORM, parseUrl, URL_SOURCE) ?? settings.missing('url', URL_SOURCE),
    tables,
    out,
    check,
    bigint: settings.choice('bigint', ['number', 'string']),
    decimal: settings.choice('decimal', ['number', 'string']),
  }
}
