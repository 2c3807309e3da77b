import { parseRules } from '@pair/core/rules'
import { TYPE_CHECKS, toBoolean } from './type-checks.js'

/** One field's rules, ready to apply. */
export interface Field {
  required: boolean
  nullable: boolean
  /** What is wrong with a value that is present, as the end of a sentence. */
  problemWith(value: unknown, cast: boolean): string | undefined
  cast(value: unknown): unknown
}

const MAX_CACHED_FIELDS = 2000
// By rule string, so that rules written inline in a handler are parsed once.
const cache = new Map<string, Field>()

function countCodePoints(text: string, stopAfter: number): number {
  let count = 0
  for (let index = 0; index < text.length && count <= stopAfter; count++) {
    index += (text.codePointAt(index) as number) > 0xffff ? 2 : 1
  }
  return count
}

function compileBounds(min: number, max: number, isNumber: boolean): (value: unknown) => string | undefined {
  const outside = (size: number, verb: string, unit: string): string | undefined => {
    if (size < min) return `must ${verb} at least ${min}${unit}`
    return size > max ? `must ${verb} at most ${max}${unit}` : undefined
  }
  return (value) => {
    if (isNumber || typeof value === 'number') return outside(Number(value), 'be', '')
    if (Array.isArray(value)) return outside(value.length, 'have', ' items')
    if (typeof value !== 'string') return 'must be a string, a number or an array'
    // A code point is one or two units, so most strings need no counting.
    if (value.length <= max && value.length >= min * 2) return undefined
    return outside(countCodePoints(value, max), 'have', ' characters')
  }
}

function compileChoices(choices: string[], isList: boolean): (value: unknown) => string | undefined {
  const allowed = new Set(choices)
  const isAllowed = (value: unknown): boolean => typeof value !== 'object' && allowed.has(String(value))
  const problem = `must ${isList ? 'hold only items that are' : 'be'} one of ${choices.join(', ')}`
  return (value) => ((isList ? (value as unknown[]).every(isAllowed) : isAllowed(value)) ? undefined : problem)
}

function compileField(text: string, name: string): Field {
  const { required, nullable, types, min, max, choices } = parseRules(text, name)
  const typeChecks = types.map((type) => TYPE_CHECKS[type])
  const isInteger = types.includes('int')
  const isNumber = isInteger || types.includes('numeric')
  const isList = types.includes('array')
  const checkChoice = choices && compileChoices(choices, isList)
  const hasBounds = min !== undefined || max !== undefined
  const checkBounds = hasBounds ? compileBounds(min ?? -Infinity, max ?? Infinity, isNumber) : undefined

  let cast = (value: unknown): unknown => value
  if (isNumber) cast = Number
  else if (types.includes('bool')) cast = toBoolean
  else if (choices) cast = isList ? (items) => (items as unknown[]).map(String) : String

  function problemWith(value: unknown, willCast: boolean): string | undefined {
    for (const check of typeChecks) if (!check.passes(value)) return check.problem
    const problem = checkChoice?.(value) ?? checkBounds?.(value)
    if (problem !== undefined) return problem
    return willCast && isInteger && !Number.isSafeInteger(Number(value)) ? 'has too many digits' : undefined
  }
  return { required, nullable, problemWith, cast }
}

export function fieldFor(rules: string, name: string): Field {
  let field = cache.get(rules)
  if (field === undefined) {
    if (cache.size >= MAX_CACHED_FIELDS) cache.clear()
    field = compileField(rules, name)
    cache.set(rules, field)
  }
  return field
}
