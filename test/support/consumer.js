// An empty project outside the checkout, and a use of each package in it.
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, run, startProcess, tempDirectory, waitFor } from '@pair/test-support'
import ts from 'typescript'
import { examplesIn } from './packages.js'

export function createProject() {
  const directory = tempDirectory('consumer')
  writeFileSync(join(directory, 'package.json'), '{ "private": true }')
  cpSync(join(import.meta.dirname, 'use-package.cjs'), join(directory, 'use-package.cjs'))
  return directory
}

const DATABASE_PACKAGES = ['kysely@0.28', 'libsql@0.5']

/** What a user must add besides the package: Fastify, and for schemas and resources a database. */
export function companionsOf({ folder }) {
  return ['fastify@5', ...(['openapi-schema', 'crud'].includes(folder) ? DATABASE_PACKAGES : [])]
}

/** Rejects unless the package does its job as a server's only plugin, through both `import` and `require`. */
export async function usePackage(project, { folder }) {
  for (const loader of ['import', 'require'])
    await run(process.execPath, ['use-package.cjs', folder, loader], { cwd: project })
}

/** Starts the first example of a package's README, and resolves to the status of a request to it. */
export async function runFirstExample(project, { directory }, env, { path, ...request }) {
  const [source] = examplesIn(join(directory, 'README.md'))
  const compilerOptions = { module: 'esnext', target: 'esnext' }
  writeFileSync(join(project, 'example.mjs'), ts.transpileModule(source, { compilerOptions }).outputText)
  const port = await freePort()
  const example = startProcess(process.execPath, ['example.mjs'], { cwd: project, env: { ...env, PORT: String(port) } })
  const answer = () => example.child.exitCode !== null || fetch(`http://localhost:${port}${path}`, request)
  try {
    const response = await waitFor('the example', answer)
    if (response === true) throw new Error(`The example ended:\n${example.output()}`)
    return response.status
  } finally {
    await example.stop()
  }
}
