import { isObject, objectOf } from '../json.js'
import { invalid } from './error.js'

/** A value in a request, with its path. Each check throws an `invalid` error that names the path. */
export class Field {
  readonly value: unknown
  readonly #path: string

  constructor(value: unknown, path = '') {
    this.value = value
    this.#path = path
  }

  /** This field if it is there, for `field.optional?.text(60)`. */
  get optional(): Field | undefined {
    return this.value === undefined || this.value === null ? undefined : this
  }

  at(name: string): Field {
    const parent = this.object().value as Record<string, unknown>
    return new Field(
      Object.hasOwn(parent, name) ? parent[name] : undefined,
      this.#path ? `${this.#path}.${name}` : name,
    )
  }

  fail(problem: string): never {
    throw invalid(this.#path, problem)
  }

  object(): this {
    return isObject(this.value) ? this : this.fail('must be an object')
  }

  /** A string that may be empty. Meta does not say how it counts; code points never refuse what another count takes. */
  string(max = Number.POSITIVE_INFINITY): string {
    const text = this.value
    if (typeof text !== 'string') this.fail('must be a string')
    if (text.length > max && (text.length > 2 * max || [...text].length > max)) {
      this.fail(`must be at most ${max} characters long`)
    }
    return text
  }

  text(max?: number): string {
    const text = this.optional?.string(max) ?? ''
    return text.trim() === '' ? this.fail('is required, and must not be blank') : text
  }

  oneOf(choices: readonly string[]): string {
    return choices.find((choice) => choice === this.value) ?? this.fail(`must be ${choices.join(' or ')}`)
  }

  items(max: number): Field[] {
    if (!Array.isArray(this.value) || this.value.length === 0 || this.value.length > max) {
      this.fail(`must be a list of 1 to ${max} items`)
    }
    return this.list()
  }

  /** A list that may be empty. */
  list(max = Number.POSITIVE_INFINITY): Field[] {
    if (!Array.isArray(this.value)) this.fail('must be a list')
    if (this.value.length > max) this.fail(`must have at most ${max} items`)
    return Array.from(this.value, (item, index) => new Field(item, `${this.#path}[${index}]`))
  }

  degrees(max: number): void {
    const number = typeof this.value === 'string' && this.value.trim() !== '' ? Number(this.value) : this.value
    if (typeof number !== 'number' || !(Math.abs(number) <= max)) this.fail(`must be a number from -${max} to ${max}`)
  }

  /** For options, where a misspelt name would otherwise be dropped in silence. */
  only(names: readonly string[]): void {
    const unknown = Object.keys(objectOf(this.object().value)).find((name) => !names.includes(name))
    if (unknown !== undefined) this.at(unknown).fail(`is unknown; the options are ${names.join(', ')}`)
  }
}
