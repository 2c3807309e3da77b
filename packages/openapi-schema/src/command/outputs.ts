import { failure } from '../errors.js'
import { listChanges, listTypeChanges } from './changes.js'
import type { DatabaseDescription } from './describe-database.js'
import { printTypesFile } from './types-file.js'

/** A kind of file that the command writes and checks. */
export interface Output {
  print(description: DatabaseDescription): string
  /** Reads what `file` holds, and gives a function that lists how a fresh text differs from that. */
  comparer(saved: string, file: string): (fresh: string) => string[]
}

function schemasIn(text: string, file: string): unknown {
  try {
    // trim() drops a byte-order mark too.
    return JSON.parse(text.trim()).components.schemas ?? {}
  } catch {
    throw failure(`${file} is not a JSON document with components.schemas`)
  }
}

export const COMPONENTS: Output = {
  print: ({ schemas }) => `${JSON.stringify({ components: { schemas: Object.fromEntries(schemas) } }, null, 2)}\n`,
  comparer(saved, file) {
    const before = schemasIn(saved, file)
    return (fresh) => listChanges(before, schemasIn(fresh, file))
  },
}

export const TYPES: Output = {
  print: printTypesFile,
  comparer: (saved) => (fresh) => listTypeChanges(saved, fresh),
}
