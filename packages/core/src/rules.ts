import { InvalidArgumentError } from './errors/coded-errors.js'

const TYPE_RULES = ['string', 'email', 'url', 'uuid', 'date', 'int', 'numeric', 'bool', 'array'] as const
const KNOWN_RULES = ['required', 'nullable', ...TYPE_RULES, 'min:N', 'max:N', 'in:a,b'].join(', ')
const BOUND = /^-?(?:\d+(?:\.\d+)?|\.\d+)$/

/** A rule string, such as `required|int|min:18`, for each field. */
export type Rules = Readonly<Record<string, string>>

export type TypeRule = (typeof TYPE_RULES)[number]

export interface ParsedRules {
  required: boolean
  nullable: boolean
  types: TypeRule[]
  min: number | undefined
  max: number | undefined
  /** The members of `in:`. */
  choices: string[] | undefined
}

/** Reads a rule string such as `required|int|min:18`. Throws a `TypeError` that names a rule it does not know. */
export function parseRules(text: string, field: string): ParsedRules {
  if (typeof text !== 'string')
    throw new InvalidArgumentError(`The rules for "${field}" must be a string, such as 'required|int'`)
  const rules: ParsedRules = {
    required: false,
    nullable: false,
    types: [],
    min: undefined,
    max: undefined,
    choices: undefined,
  }
  for (const part of text.split('|')) {
    const rule = part.trim()
    const colon = rule.indexOf(':')
    const name = (colon < 0 ? rule : rule.slice(0, colon)).trim().toLowerCase()
    const argument = colon < 0 ? undefined : rule.slice(colon + 1).trim()
    const type = TYPE_RULES.find((candidate) => candidate === name)

    if (argument === undefined && (name === 'required' || name === 'nullable')) rules[name] = true
    else if (argument === undefined && type) rules.types.push(type)
    else if (argument && name === 'min' && BOUND.test(argument))
      rules.min = Math.max(Number(argument), rules.min ?? -Infinity)
    else if (argument && name === 'max' && BOUND.test(argument))
      rules.max = Math.min(Number(argument), rules.max ?? Infinity)
    else if (argument && name === 'in')
      rules.choices = argument
        .split(',')
        .map((choice) => choice.trim())
        .filter(Boolean)
    else if (rule !== '')
      throw new InvalidArgumentError(`Unknown rule "${rule}" for "${field}"; the rules are ${KNOWN_RULES}`)
  }
  return rules
}
