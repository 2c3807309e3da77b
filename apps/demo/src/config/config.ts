import { isUtf8 } from 'node:buffer'
import { existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parse } from 'dotenv'
import type { DialectName } from '../database/tables.js'
import { loadSecrets } from './secrets.js'

type Env = Record<string, string | undefined>

export interface Config {
  host: string
  port: number
  logLevel: string
  dataDir: string
  databaseUrl: URL | undefined
  dialect: DialectName
  redisUrl: URL | undefined
  corsOrigins: string | undefined
  token: string
  tokenIsGenerated: boolean
  cookieKey: string
  /** Without credentials for Meta, a local stand-in plays its part. */
  simulatesMeta: boolean
  /** What the plugins read their own settings from. */
  env: Env
}

const LOG_LEVELS = ['silent', 'fatal', 'error', 'warn', 'info', 'debug', 'trace']

/** The variables in `.env`, if there is such a file. */
export function readEnvFile(path = '.env'): Env {
  if (!existsSync(path)) return {}
  const bytes = readFileSync(path)
  if (!isUtf8(bytes)) throw new Error(`${path} must be saved as UTF-8`)
  return Object.fromEntries(Object.entries(parse(bytes)).map(([name, value]) => [name.toUpperCase(), value]))
}

/** Later sources win. Spaces and quotes around a value do not count, and an empty value is unset. */
function merge(sources: Env[]): Env {
  const entries = sources.flatMap((source) => Object.entries(source))
  const tidied = entries.map(([name, value]) => [
    name,
    value
      ?.trim()
      .replace(/^(["'])(.*)\1$/, '$2')
      .trim(),
  ])
  return Object.fromEntries(tidied.filter(([, value]) => value))
}

function check(name: string, value: string, isValid: (value: string) => boolean, accepted: string): string {
  if (isValid(value)) return value
  throw new Error(`${name} must be ${accepted}`)
}

function readUrl(env: Env, name: string, pattern: RegExp, example: string): URL | undefined {
  const isValid = (value: string): boolean => pattern.test(value) && URL.canParse(value)
  const value = env[name]
  return value
    ? new URL(check(name, value, isValid, `like ${example}, with any odd characters percent-encoded`))
    : undefined
}

function dialectOf(url: URL | undefined): DialectName {
  if (!url) return 'sqlite'
  return url.protocol.startsWith('postgres') ? 'postgres' : 'mysql'
}

export function readConfig(...sources: Env[]): Config {
  const env = merge(sources)
  const settings = {
    host: env.HOST ?? '127.0.0.1',
    port: Number(
      check('PORT', env.PORT ?? '3000', (port) => /^\d+$/.test(port) && Number(port) < 65_536, 'from 0 to 65535'),
    ),
    logLevel: check(
      'LOG_LEVEL',
      env.LOG_LEVEL?.toLowerCase() ?? 'warn',
      (level) => LOG_LEVELS.includes(level),
      `one of ${LOG_LEVELS.join(', ')}`,
    ),
    dataDir: resolve(env.DATA_DIR ?? join(import.meta.dirname, '../../data')),
    databaseUrl: readUrl(
      env,
      'DATABASE_URL',
      /^(?:mysql|mariadb|postgres|postgresql):\/\/[^/]+\/[^/?]/i,
      'mysql://user:password@host/database or postgres://user:password@host/database',
    ),
    redisUrl: readUrl(env, 'REDIS_URL', /^rediss?:\/\/./i, 'redis://host:6379'),
    corsOrigins: env.CORS_ORIGINS,
    simulatesMeta: !env.WHATSAPP_CLOUD_ACCESS_TOKEN && !env.WHATSAPP_CLOUD_PHONE_NUMBER_ID,
  }
  const token =
    env.DEMO_TOKEN && check('DEMO_TOKEN', env.DEMO_TOKEN, (value) => /^[!-~]+$/.test(value), 'ASCII without spaces')

  mkdirSync(settings.dataDir, { recursive: true, mode: 0o700 })
  const secrets = loadSecrets(join(settings.dataDir, 'secrets.json'))
  const defaults: Env = {
    PUSH_VAPID_SUBJECT: 'mailto:demo@example.com',
    WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: secrets.webhookVerifyToken,
    // Only Meta can choose the secret that it signs with.
    WHATSAPP_CLOUD_APP_SECRET: settings.simulatesMeta ? secrets.webhookSecret : undefined,
    ...(!env.PUSH_VAPID_PUBLIC &&
      !env.PUSH_VAPID_PRIVATE && {
        PUSH_VAPID_PUBLIC: secrets.vapidPublicKey,
        PUSH_VAPID_PRIVATE: secrets.vapidPrivateKey,
      }),
  }
  return {
    ...settings,
    dialect: dialectOf(settings.databaseUrl),
    token: token ?? secrets.token,
    tokenIsGenerated: !token,
    cookieKey: secrets.cookieKey,
    env: { ...defaults, ...env },
  }
}
