/**
 * The types of your models, by name. The file that `pair-schema --types` writes fills this in, and `codec(name)` is
 * then typed without a type argument.
 */
// biome-ignore lint/suspicious/noEmptyInterface: generated files merge their models into it
export interface ModelTypes {}

/** What `fromRow` gives (`row`) or `toRow` takes (`input`) for one of `ModelTypes`. */
export type ModelType<Name extends keyof ModelTypes, Part extends 'row' | 'input'> =
  ModelTypes[Name] extends Record<Part, infer Type extends object> ? Type : never
