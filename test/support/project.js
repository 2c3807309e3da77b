// A project outside the checkout that imports the packages as they are built now.
import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { run, tempDirectory } from '@pair/test-support'
import { packagesOf, ROOT } from './packages.js'

const COMPILER_OPTIONS = {
  strict: true,
  skipLibCheck: true,
  target: 'es2023',
  module: 'nodenext',
  lib: ['es2023', 'dom'],
  types: ['node'],
}

/** `files` has the text of each file by its path. */
export function createLinkedProject(files) {
  const project = tempDirectory('project')
  mkdirSync(join(project, 'node_modules/@pair'), { recursive: true })
  for (const { name, directory } of packagesOf()) symlinkSync(directory, join(project, 'node_modules', name))
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((each) => each !== '@pair')) {
    symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name))
  }
  for (const [path, text] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(project, path)), { recursive: true })
    writeFileSync(join(project, path), text)
  }
  return project
}

/** Rejects with the compiler's messages. Each `x.ts` gets an `x.js` beside it, unless `noEmit` is given. */
export function compile(project, compilerOptions = {}, config = {}) {
  const tsconfig = { compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions }, ...config }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(tsconfig))
  return run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: project })
}
