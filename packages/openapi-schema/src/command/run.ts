import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { failure, OWNER } from '../errors.js'
import { readArguments, USAGE } from './arguments.js'
import { listChanges } from './changes.js'

const EXIT = { done: 0, changed: 1, failed: 2 }

function complain(message: string): void {
  console.error(`pair-schema: ${message.replace(`${OWNER}: `, '')}`)
}

async function readSaved(file: string): Promise<unknown> {
  const text = await readFile(file, 'utf8')
  try {
    // trim() drops a byte-order mark too.
    return JSON.parse(text.trim()).components.schemas ?? {}
  } catch {
    throw failure(`${file} is not a JSON document with components.schemas`)
  }
}

async function run(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(USAGE)
    return EXIT.done
  }
  const { url, tables, out, check, bigint, decimal } = readArguments(args)
  const saved = check && out ? await readSaved(out) : undefined
  // Only now, so that --help and a mistake do not wait for Kysely to load.
  const { readComponents } = await import('./read-components.js')
  const schemas = await readComponents(url, tables, { bigint, decimal, onWarning: complain })

  if (check) {
    const changes = listChanges(saved, JSON.parse(JSON.stringify(schemas)))
    console.log(
      changes.length > 0 ? [`The database differs from ${out}:`, ...changes].join('\n  ') : `${out} is up to date`,
    )
    return changes.length > 0 ? EXIT.changed : EXIT.done
  }
  const text = JSON.stringify({ components: { schemas } }, null, 2)
  if (out === undefined) console.log(text)
  else await mkdir(dirname(out), { recursive: true }).then(() => writeFile(out, `${text}\n`))
  return EXIT.done
}

/** Runs `pair-schema`, and returns its exit code. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    return await run(args)
  } catch (error) {
    // Only the message: a driver's error may carry its settings. A refused "localhost" has only a code.
    const { message, code } = error as NodeJS.ErrnoException
    complain(message || `cannot reach the database (${code})`)
    return EXIT.failed
  }
}
