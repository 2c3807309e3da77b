import { commandError, OWNER } from '../errors.js'
import type { SchemaGenerator } from '../generator.js'
import { pascalCase } from '../model/names.js'
import { componentNames } from '../schemas/components.js'

/** Hears why a table cannot be described. */
type LeaveOut = (table: string, reason: string) => void

/** `order_lines` is `OrderLines`. A component's name is ASCII, so `città` is `Citta` and `表` is `U8868`. */
function modelName(table: string): string {
  const name = (pascalCase(table) || table).normalize('NFD').replace(/\p{M}/gu, '')
  return name.replace(/[^\w.-]/gu, (character) => `U${character.codePointAt(0)?.toString(16)}`)
}

/** Tables by the names of their models, in the order of those. Of two that need one name, the first keeps it. */
function nameModels(tables: string[], leaveOut: LeaveOut): Map<string, string> {
  const named = [...new Set(tables)].sort().map((table) => [modelName(table), table] as const)
  const models = new Map<string, string>()
  const owners = new Map<string, string>()
  for (const [name, table] of named.sort(([a], [b]) => Number(a > b) - Number(a < b))) {
    const owner = owners.get(name)
    if (owner !== undefined) {
      leaveOut(
        table,
        `the tables "${owner}" and "${table}" both need the name "${name}"; name their models in --config`,
      )
      continue
    }
    models.set(name, table)
    for (const component of componentNames(name)) owners.set(component, table)
  }
  return models
}

/** A model for each table that was asked for. */
export function modelsOfChosen(tables: string[]): Map<string, string> {
  return nameModels(tables, (_table, reason) => {
    throw commandError(reason)
  })
}

/** A broken view, a table that needs binds, or a clash of names does not keep the rest from being described. */
export async function modelsOfAll(
  generator: SchemaGenerator,
  tables: string[],
  onWarning: (message: string) => void,
): Promise<Map<string, string>> {
  if (tables.length === 0) throw commandError('the database has no tables that this user can read')
  const outcomes = await Promise.allSettled(tables.map((table) => generator.generate(table)))
  const describable = tables.filter((table, index) => {
    const outcome = outcomes[index]
    if (outcome?.status !== 'rejected') return true
    if (!String(outcome.reason.code).startsWith('PAIR_ERR_')) throw outcome.reason
    onWarning(`${modelName(table)} is left out: ${outcome.reason.message.replace(`${OWNER}: `, '')}`)
    return false
  })
  return nameModels(describable, (table, reason) => onWarning(`"${table}" is left out: ${reason}`))
}
