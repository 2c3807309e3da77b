import { InvalidOptionError, MissingOptionError, UnknownOptionError } from './errors/coded-errors.js'
import { type Log, type Logger, toLog } from './logging.js'

export type Env = Readonly<Record<string, string | undefined>>

/** What a `db` option takes: a Kysely instance on MySQL, MariaDB, PostgreSQL or SQLite. */
export interface KyselyInstance {
  readonly isTransaction: boolean
  withoutPlugins(): unknown
}

interface Source {
  /** The environment variable that applies when the option is not given. */
  env?: string
  /** Keeps the value out of error messages. */
  secret?: boolean
  /** An option that is named but has no value is an error: the variable may hold someone else's credential. */
  credential?: boolean
  /** For a call's own value, such as a key or an id, whose spaces and quotes are part of it. */
  exact?: boolean
}

interface Range extends Source {
  min?: number
  max?: number
}

const FASTIFY_OPTIONS = ['prefix', 'logLevel', 'logSerializers'] as const
const TRUE_WORDS = ['true', '1', 'yes', 'on']
const FALSE_WORDS = ['false', '0', 'no', 'off']
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/

/** Drops the spaces, carriage return and quotes that people and their editors leave around a value. */
function tidy(text: string): string {
  const trimmed = text.trim()
  return /^(?:"[^"]*"|'[^']*')$/.test(trimmed) ? trimmed.slice(1, -1).trim() : trimmed
}

function present(value: unknown): unknown {
  return typeof value === 'string' ? tidy(value) || undefined : (value ?? undefined)
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`
  // Never an object's contents: it may be a client that holds a password.
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

/**
 * Reads options and their environment variables. Each reader gives `undefined` when neither is set, and throws an
 * error that names the setting when its value is bad.
 */
export class Settings<Options extends object> {
  readonly env: Env
  readonly owner: string
  readonly #options: Options

  /** `owner` starts every message. `known` lists the options; any other but Fastify's own is an error. */
  constructor(owner: string, options: Options, known: readonly (keyof Options & string)[], env?: Env) {
    if (typeof options !== 'object' || options === null || Array.isArray(options)) {
      throw new InvalidOptionError(`${owner}: expected an object of options (${known.join(', ')})`)
    }
    const accepted: string[] = [...known, ...FASTIFY_OPTIONS]
    const unknown = Object.keys(options).find((name) => !accepted.includes(name))
    if (unknown !== undefined) {
      throw new UnknownOptionError(
        `${owner}: unknown option ${JSON.stringify(unknown)}; the options are ${known.join(', ')}`,
      )
    }
    const chosenEnv = (options as { env?: Env }).env ?? env ?? process.env
    if (typeof chosenEnv !== 'object') throw new InvalidOptionError(`${owner}: env must be an object of variables`)
    this.owner = owner
    this.#options = options
    this.env = chosenEnv
  }

  /** The general reader: `parse` gives `undefined` for a bad value, and `accepted` ends "<name> must be …". */
  read<T>(
    name: keyof Options & string,
    accepted: string,
    parse: (value: unknown) => T | undefined,
    source: Source = {},
  ): T | undefined {
    const option = source.exact ? (this.#options[name] ?? undefined) : present(this.#options[name])
    if (source.credential && source.env !== undefined && option === undefined && name in this.#options) {
      throw new InvalidOptionError(
        `${this.owner}: ${name} is blank or undefined; give it a value, or leave it out to use ${source.env}`,
      )
    }
    const value = option ?? (source.env === undefined ? undefined : present(this.env[source.env]))
    if (value === undefined) return undefined
    const parsed = parse(value)
    if (parsed !== undefined) return parsed
    const got = source.secret ? '' : `; got ${show(value)}`
    throw new InvalidOptionError(`${this.owner}: ${option === undefined ? source.env : name} must be ${accepted}${got}`)
  }

  /** Whether the option itself has a value, whatever the environment says. */
  isGiven(name: keyof Options & string): boolean {
    return present(this.#options[name]) !== undefined
  }

  /**
   * For an owner that cannot honour `prefix`, `logLevel` and `logSerializers`: a function, or a plugin that shares its
   * host's scope. `advice` says what to do in place of `prefix`.
   */
  checkFastifyOptions(advice: string, log: Logger = toLog()): void {
    for (const name of FASTIFY_OPTIONS) {
      if (!this.isGiven(name as keyof Options & string)) continue
      // Whoever gives a prefix counts on it to keep something apart.
      if (name === 'prefix') throw new InvalidOptionError(`${this.owner}: prefix has no effect here; ${advice}`)
      log.warn({}, `${this.owner}: ${name} has no effect here`)
    }
  }

  /** A blank variable counts as unset. */
  hasVariable(name: string): boolean {
    return present(this.env[name]) !== undefined
  }

  /** For `settings.string(name) ?? settings.missing(name)`. */
  missing(name: keyof Options & string, source: Source = {}): never {
    const variable = source.env === undefined ? '' : `; pass that option or set ${source.env}`
    throw new MissingOptionError(`${this.owner}: ${name} is required${variable}`)
  }

  string(name: keyof Options & string, source?: Source): string | undefined {
    return this.read(name, 'a string', (value) => (typeof value === 'string' ? value : undefined), source)
  }

  boolean(name: keyof Options & string, source?: Source): boolean | undefined {
    function parse(value: unknown): boolean | undefined {
      const word = typeof value === 'object' ? '' : String(value).toLowerCase()
      if (TRUE_WORDS.includes(word)) return true
      return FALSE_WORDS.includes(word) ? false : undefined
    }
    return this.read(name, 'true or false (or 1/0, yes/no, on/off)', parse, source)
  }

  integer(name: keyof Options & string, range: Range = {}): number | undefined {
    return this.#inRange(name, 'a whole number', Number.isSafeInteger, range)
  }

  number(name: keyof Options & string, range: Range = {}): number | undefined {
    return this.#inRange(name, 'a number', Number.isFinite, range)
  }

  /** One of `choices`, which are in lower case. */
  choice<Choice extends string>(
    name: keyof Options & string,
    choices: readonly Choice[],
    source?: Source,
  ): Choice | undefined {
    const parse = (value: unknown): Choice | undefined =>
      choices.find((choice) => typeof value === 'string' && choice === value.toLowerCase())
    return this.read(name, `one of ${choices.join(', ')}`, parse, source)
  }

  /** An array of strings, or one string with commas. `parseItem` gives `undefined` for a bad item. */
  list<Item>(
    name: keyof Options & string,
    accepted: string,
    parseItem: (item: string) => Item | undefined,
    source?: Source,
  ): Item[] | undefined {
    function parse(value: unknown): Item[] | undefined {
      const entries: unknown = typeof value === 'string' ? value.split(',') : value
      if (!Array.isArray(entries) || !entries.every((entry) => typeof entry === 'string')) return undefined
      const items = entries.map(tidy).filter(Boolean).map(parseItem)
      return items.every((item) => item !== undefined) ? (items as Item[]) : undefined
    }
    return this.read(name, `a list of ${accepted}`, parse, source)
  }

  function<Name extends keyof Options & string>(name: Name): NonNullable<Options[Name]> | undefined {
    const fits = (value: unknown): value is NonNullable<Options[Name]> => typeof value === 'function'
    return this.read(name, 'a function', (value) => (fits(value) ? value : undefined))
  }

  /** An object that has all of `methods`, such as a client or a store. */
  object<Name extends keyof Options & string>(
    name: Name,
    accepted = 'an object',
    methods: readonly string[] = [],
  ): NonNullable<Options[Name]> | undefined {
    const fits = (value: unknown): value is NonNullable<Options[Name]> =>
      typeof value === 'object' &&
      !Array.isArray(value) &&
      methods.every((method) => typeof (value as Record<string, unknown>)[method] === 'function')
    return this.read(name, accepted, (value) => (fits(value) ? value : undefined), { secret: true })
  }

  /** Default: process warnings. */
  logger(name: keyof Options & string): Log {
    return toLog(this.object(name, 'a logger such as app.log', ['warn']) as Logger | undefined)
  }

  #inRange(
    name: keyof Options & string,
    kind: string,
    isKind: (value: unknown) => boolean,
    range: Range,
  ): number | undefined {
    const { min = 0, max = Number.MAX_SAFE_INTEGER } = range
    function parse(value: unknown): number | undefined {
      const number = typeof value === 'string' && DECIMAL.test(value) ? Number(value) : value
      return typeof number === 'number' && isKind(number) && number >= min && number <= max ? number : undefined
    }
    const bounds = range.max === undefined ? `of at least ${min}` : `from ${min} to ${max}`
    return this.read(name, `${kind} ${bounds}`, parse, range)
  }
}
