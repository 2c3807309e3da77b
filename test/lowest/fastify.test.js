import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { needs, run } from '@pair/test-support'
import semver from 'semver'
import t from 'tap'
import { packagesOf, ROOT } from '../support/packages.js'

const FOLDERS = ['request', 'cors', 'throttle', 'api']
const LOWEST = ['--import', join(ROOT, 'test/support/lowest-fastify.js')]
const PRINT_VERSION = ['--input-type=module', '--eval', "console.log((await import('fastify')).default().version)"]

const version = (await run(process.execPath, [...LOWEST, ...PRINT_VERSION], { cwd: ROOT })).trim()

for (const { name, folder, directory, manifest } of packagesOf()) {
  t.equal(semver.minVersion(manifest.peerDependencies.fastify).version, version, `the lowest Fastify of ${name}`)
  if (!FOLDERS.includes(folder)) continue

  await t.test(`${name} on Fastify ${version}`, needs('redis', 'chromium'), async (t) => {
    const files = readdirSync(join(directory, 'test'), { recursive: true }).filter((file) => file.endsWith('.test.js'))
    for (const file of files) {
      const output = await run(process.execPath, [...LOWEST, join(directory, 'test', file)], { cwd: ROOT })
      t.match(output, /^# \{ total: (\d+), pass: \1 \}$/m, file)
    }
  })
}
