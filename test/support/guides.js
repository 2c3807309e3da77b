import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './packages.js'
import { compile, createLinkedProject } from './project.js'

const NAMED_BLOCK = /^```\w+\n((?:\/\/|--) ([\w./-]+\.\w+)\n.*?)^```$/gms

/** The code blocks of `docs/guides/<name>.md` that start with a file's name in a comment, by that name. */
export function guideFiles(name) {
  const page = readFileSync(join(ROOT, 'docs/guides', `${name}.md`), 'utf8')
  const files = {}
  for (const [, code, path] of page.matchAll(NAMED_BLOCK)) files[path] = (files[path] ?? '') + code
  const unnamed = page.match(/^```ts\n(?!\/\/ [\w./-]+\.\w+\n).*/m)
  if (unnamed) throw new Error(`A ts block of ${name}.md does not start with its file's name:\n${unnamed[0]}`)
  return files
}

/**
 * Writes a guide's files to a project, type-checks and compiles them, and gives its folder. A guide that needs steps
 * in between, or several compiler settings, uses the three functions itself.
 */
export async function extractGuide(name, compilerOptions) {
  const project = createLinkedProject(guideFiles(name))
  await compile(project, compilerOptions)
  return project
}
