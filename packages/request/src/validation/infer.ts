import type { Rules, TypeRule } from '@pair/core/rules'

export type { Rules }

type Trim<Text> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text

type Split<Text, Separator extends string> = Text extends `${infer Head}${Separator}${infer Tail}`
  ? Trim<Head> | Split<Tail, Separator>
  : Trim<Text>

type Normalize<Rule> = Rule extends `${infer Name}:${infer Argument}`
  ? `${Lowercase<Trim<Name>>}:${Trim<Argument>}`
  : Lowercase<Rule & string>

/** The union of the rules in one string. */
type Each<Text> = Normalize<Split<Text, '|'>>

type Has<Text, Rule> = [Extract<Each<Text>, Rule>] extends [never] ? false : true

type KnownRule = '' | 'required' | 'nullable' | TypeRule | `${'min' | 'max'}:${number}` | `in:${string}`

type UnknownRule<Text> = string extends Text ? never : Exclude<Each<Text>, KnownRule>

/** `R` itself, but for a literal with an unknown rule, which becomes a message for the compiler to show. */
export type CheckedRules<R extends Rules> = {
  [Name in keyof R]: [UnknownRule<R[Name]>] extends [never] ? R[Name] : `Unknown rule: ${UnknownRule<R[Name]>}`
}

type Choices<Rule> = Rule extends `in:${infer List}` ? Exclude<Split<List, ','>, ''> : never

/** `in:1,true` passes the JSON values 1 and true as well as their text. */
type JsonChoice<Choice> = Choice extends `${infer Value extends number | boolean}` ? Value : never

type TextRule = 'string' | 'email' | 'url' | 'uuid' | 'date'

type Choice<Text, Cast> =
  Choices<Each<Text>> | (true extends Cast | Has<Text, TextRule> ? never : JsonChoice<Choices<Each<Text>>>)

type Value<Text, Cast> =
  Has<Text, 'int' | 'numeric'> extends true
    ? number | (Cast extends true ? never : string)
    : Has<Text, 'bool'> extends true
      ? boolean | (Cast extends true ? never : 0 | 1 | string)
      : Has<Text, `in:${string}`> extends true
        ? Has<Text, 'array'> extends true
          ? Choice<Text, Cast>[]
          : Choice<Text, Cast>
        : Has<Text, TextRule> extends true
          ? string
          : Has<Text, 'array'> extends true
            ? unknown[]
            : unknown

type RequiredName<R extends Rules> = {
  [Name in keyof R]: Has<R[Name], 'required'> extends true ? Name : never
}[keyof R]

type Flatten<T> = { [Name in keyof T]: T[Name] } & {}

/** What `validate(rules)` returns. */
export type Validated<R extends Rules, Cast extends boolean = false> = Flatten<
  { -readonly [Name in RequiredName<R>]: Value<R[Name], Cast> } & {
    -readonly [Name in Exclude<keyof R, RequiredName<R>>]?:
      | Value<R[Name], Cast>
      | (Has<R[Name], 'nullable'> extends true ? null : never)
  }
>
