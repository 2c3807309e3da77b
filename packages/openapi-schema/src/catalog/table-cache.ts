import type { Dialect, Table } from '../dialects/dialect.js'
import { unreadableTable } from '../errors.js'
import type { BrokenTable } from './table.js'

// Whoever asks for more tables than this, one after the other, is walking through the database.
const READS_BEFORE_READING_ALL = 4

type Lookup = (name: string) => Table | BrokenTable | undefined

/** Whatever the letter case, and with or without a schema. Forgetting a table too many does no harm. */
function mayBeOneTable(a: string, b: string): boolean {
  const bare = (name: string): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase()
  return bare(a) === bare(b)
}

/** Keeps tables' metadata. Tables that are asked for together are read together. */
export class TableCache {
  readonly #open: () => Promise<Dialect>
  readonly #tables = new Map<string, Promise<Table>>()
  #dialect: Promise<Dialect> | undefined
  #batch: { names: string[]; lookup: Promise<Lookup> } | undefined
  #reads = 0
  #clears = 0

  constructor(open: () => Promise<Dialect>) {
    this.#open = open
  }

  get(name: string): Promise<Table> {
    const cached = this.#tables.get(name)
    if (cached) return cached
    const table = this.#load(name)
    this.#tables.set(name, table)
    table.catch(() => this.#tables.get(name) === table && this.#tables.delete(name))
    return table
  }

  clear(name?: string): void {
    this.#clears++
    for (const key of this.#tables.keys()) {
      if (name === undefined || mayBeOneTable(key, name)) this.#tables.delete(key)
    }
    if (name !== undefined) return
    this.#dialect = undefined
    this.#reads = 0
  }

  async #load(name: string): Promise<Table> {
    this.#batch ??= this.#startBatch()
    this.#batch.names.push(name)
    const table = (await this.#batch.lookup)(name)
    if (table && !('error' in table)) return table
    const reason = table
      ? `the database cannot describe "${name}": ${table.error.message}`
      : `the database has no table or view "${name}" that this user can read`
    throw unreadableTable(reason, table?.error)
  }

  #startBatch(): { names: string[]; lookup: Promise<Lookup> } {
    const names: string[] = []
    this.#dialect ??= this.#open()
    const opening = this.#dialect
    const lookup = opening.then(
      (dialect) => {
        this.#batch = undefined
        return this.#read(dialect, names)
      },
      (error: unknown) => {
        this.#batch = undefined
        if (this.#dialect === opening) this.#dialect = undefined
        throw error
      },
    )
    return { names, lookup }
  }

  async #read(dialect: Dialect, names: string[]): Promise<Lookup> {
    const clears = this.#clears
    // A table that nobody asked for must not fail those that were.
    const readsAll = this.#reads++ === READS_BEFORE_READING_ALL
    const all = readsAll ? await dialect.readTables().catch(() => undefined) : undefined
    const found = new Map<string, Table | BrokenTable>()
    for (const metadata of all ?? (await dialect.readTables(names))) {
      const table = 'error' in metadata ? metadata : { ...metadata, dialect }
      found.set(dialect.identify(table.name), table)
      if ('error' in table) continue
      if (table.qualifiedName && !found.has(table.qualifiedName)) found.set(table.qualifiedName, table)
      if (all && clears === this.#clears && !this.#tables.has(table.name)) {
        this.#tables.set(table.name, Promise.resolve(table))
      }
    }
    const lookup: Lookup = (name) => found.get(dialect.identify(name))
    // Some tables are read only by name, such as the server's own.
    return all && !names.every(lookup) ? this.#read(dialect, names) : lookup
  }
}
