import { failure } from '../errors.js'
import type { Catalog, Table } from './table.js'

// Whoever asks for more tables than this, one after the other, is walking through the database.
const READS_BEFORE_READING_ALL = 4

type Lookup = (name: string) => Table | undefined

/** Keeps tables' metadata. Tables that are asked for together are read together. */
export class TableCache {
  readonly #open: () => Promise<Catalog>
  readonly #tables = new Map<string, Promise<Table>>()
  #catalog: Promise<Catalog> | undefined
  #batch: { names: string[]; lookup: Promise<Lookup> } | undefined
  #reads = 0
  #clears = 0

  constructor(open: () => Promise<Catalog>) {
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
      if (name === undefined || key.toLowerCase() === name.toLowerCase()) this.#tables.delete(key)
    }
    if (name !== undefined) return
    this.#catalog = undefined
    this.#reads = 0
  }

  async #load(name: string): Promise<Table> {
    this.#batch ??= this.#startBatch()
    this.#batch.names.push(name)
    const table = (await this.#batch.lookup)(name)
    if (!table) throw failure(`the database has no table or view "${name}" that this user can read`)
    return table
  }

  #startBatch(): { names: string[]; lookup: Promise<Lookup> } {
    const names: string[] = []
    this.#catalog ??= this.#open()
    const opening = this.#catalog
    const lookup = opening.then(
      (catalog) => {
        this.#batch = undefined
        return this.#read(catalog, names)
      },
      (error: unknown) => {
        this.#batch = undefined
        if (this.#catalog === opening) this.#catalog = undefined
        throw error
      },
    )
    return { names, lookup }
  }

  async #read(catalog: Catalog, names: string[]): Promise<Lookup> {
    const clears = this.#clears
    // A broken view that nobody asked for must not fail the tables that were.
    const all = this.#reads++ === READS_BEFORE_READING_ALL ? await catalog.read().catch(() => undefined) : undefined
    for (const table of all && clears === this.#clears ? all : []) {
      if (!this.#tables.has(table.name)) this.#tables.set(table.name, Promise.resolve(table))
    }
    const found = new Map((all ?? (await catalog.read(names))).map((table) => [catalog.identify(table.name), table]))
    return (name) => found.get(catalog.identify(name))
  }
}
