import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { OWNER } from '../errors.js'
import { type Arguments, readArguments, USAGE } from './arguments.js'
import { COMPONENTS, type Output, TYPES } from './outputs.js'
import type { DatabaseDescription } from './types-file.js'

const EXIT = { done: 0, changed: 1, failed: 2 }

function complain(message: string): void {
  console.error(`pair-schema: ${message.replace(`${OWNER}: `, '')}`)
}

async function describe(args: Arguments): Promise<DatabaseDescription> {
  // Only now, so that --help and a mistake do not wait for Kysely to load.
  const { describeDatabase } = await import('./describe-database.js')
  return describeDatabase(args, complain)
}

async function check(args: Arguments, files: [string, Output][]): Promise<number> {
  const saved = await Promise.all(
    files.map(async ([file, output]) => ({
      file,
      output,
      compare: output.comparer(await readFile(file, 'utf8'), file),
    })),
  )
  const description = await describe(args)
  let exitCode = EXIT.done
  for (const { file, output, compare } of saved) {
    const changes = compare(output.print(description))
    if (changes.length > 0) exitCode = EXIT.changed
    console.log(
      changes.length > 0 ? [`The database differs from ${file}:`, ...changes].join('\n  ') : `${file} is up to date`,
    )
  }
  return exitCode
}

async function write(args: Arguments, files: [string, Output][]): Promise<number> {
  const description = await describe(args)
  if (files.length === 0) console.log(COMPONENTS.print(description).trimEnd())
  // All are printed first, so that a failure changes no file.
  for (const [file, text] of files.map(([file, output]) => [file, output.print(description)] as const)) {
    await mkdir(dirname(file), { recursive: true })
    await writeFile(file, text)
  }
  return EXIT.done
}

async function run(args: string[]): Promise<number> {
  if (args.includes('--help') || args.includes('-h')) {
    console.log(USAGE)
    return EXIT.done
  }
  const given = readArguments(args)
  const files: [string, Output][] = []
  if (given.out !== undefined) files.push([given.out, COMPONENTS])
  if (given.types !== undefined) files.push([given.types, TYPES])
  return given.check ? check(given, files) : write(given, files)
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
