import { invalidOption, unknownOption } from './errors.js'

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/

/** The value without the spaces or quotes around it; `undefined` when that leaves nothing. */
export function tidy(value: unknown): unknown {
  if (typeof value !== 'string') return value ?? undefined
  return (
    value
      .trim()
      .replace(/^"([^"]*)"$|^'([^']*)'$/, '$1$2')
      .trim() || undefined
  )
}

export function toList(value: unknown): unknown[] | undefined {
  const given = tidy(value)
  if (given === undefined) return undefined
  const entries = typeof given === 'string' ? given.split(',') : [given].flat(10)
  return entries.map(tidy).filter((entry) => entry !== undefined)
}

/** Each method gives `undefined` for an option that is not set, and throws an error that names one that is bad. */
export class OptionReader {
  readonly owner: string
  readonly #options: Record<string, unknown>

  /** `owner` starts every message. */
  constructor(owner: string, options: object, known: string[], tolerated: string[] = []) {
    const unknown = Object.keys(options).find((name) => !known.includes(name) && !tolerated.includes(name))
    if (unknown !== undefined) {
      throw unknownOption(`${owner}: unknown option ${JSON.stringify(unknown)}; the options are ${known.join(', ')}`)
    }
    this.owner = owner
    this.#options = { ...options }
  }

  value(name: string): unknown {
    return tidy(this.#options[name])
  }

  refuse(name: string, accepted: string, value: unknown): never {
    throw invalidOption(`${this.owner}: ${name} must be ${accepted}; got ${JSON.stringify(value) ?? typeof value}`)
  }

  boolean(name: string): boolean | undefined {
    const value = this.value(name)
    if (value === undefined) return undefined
    if (/^(?:true|1|yes|on)$/i.test(String(value))) return true
    return /^(?:false|0|no|off)$/i.test(String(value)) ? false : this.refuse(name, 'true or false', value)
  }

  seconds(name: string): number | undefined {
    const value = this.value(name)
    if (value === undefined) return undefined
    return /^\d{1,15}$/.test(String(value))
      ? Number(value)
      : this.refuse(name, 'a whole number of seconds, 0 or more', value)
  }

  /** Methods or header names. */
  tokens(name: string, value = this.value(name)): string[] | undefined {
    return toList(value)?.map((entry) =>
      typeof entry === 'string' && TOKEN.test(entry)
        ? entry
        : this.refuse(name, 'a list of names without spaces', entry),
    )
  }
}
