import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '@pair/test-support'
import semver from 'semver'
import t from 'tap'
import { packagesOf, ROOT } from '../support/packages.js'

const FOLDERS = ['request', 'cors', 'throttle', 'api']
const LOWEST = ['--import', join(ROOT, 'test/release/use-lowest-fastify.js')]
const PRINT_VERSION = ['--input-type=module', '--eval', "console.log((await import('fastify')).default().version)"]

// Four packages' tests that need no server, one file at a time.
t.setTimeout(900_000)

const version = (await run(process.execPath, [...LOWEST, ...PRINT_VERSION], { cwd: ROOT })).trim()

for (const { name, folder, directory, manifest } of packagesOf()) {
  t.equal(semver.minVersion(manifest.peerDependencies.fastify).version, version, `the lowest Fastify of ${name}`)
  if (!FOLDERS.includes(folder)) continue

  await t.test(`${name} on Fastify ${version}`, { timeout: 600_000 }, async (t) => {
    const files = readdirSync(join(directory, 'test'), { recursive: true }).filter((file) =>
      /^[\w-]+\.test\.js$/.test(file),
    )
    for (const file of files) {
      const output = await run(process.execPath, [...LOWEST, join(directory, 'test', file)], { cwd: ROOT })
      t.strictSame([/^1\.\.[1-9]/m.test(output), output.match(/^ *not ok.*|.*# SKIP.*/gm)], [true, null], file)
    }
  })
}
