import { existsSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { run } from '@pair/test-support'
import { publint } from 'publint'
import t from 'tap'
import { companionsOf, createProject, runFirstExample, usePackage } from './support/consumer.js'
import { EXAMPLE_REQUESTS, EXAMPLE_SETTINGS } from './support/example-requests.js'
import { npm, packagesOf, ROOT } from './support/packages.js'
import { packAll } from './support/tarballs.js'

const ALLOWED_FILE =
  /^package\/(?:package\.json|README\.md|LICENSE|CHANGELOG\.md|docs\/[\w-]+\.md|(?:dist|bin)\/[\w./-]+\.(?:js|d\.ts))$/

const packages = packagesOf()
const tarballOf = await packAll()

for (const pkg of packages) {
  await t.test(pkg.name, async (t) => {
    const tarball = tarballOf(pkg.name)
    const files = (await run('tar', ['-tzf', tarball])).trim().split('\n')
    t.strictSame(
      files.filter((file) => !ALLOWED_FILE.test(file) || /\.test\./.test(file)),
      [],
      'holds nothing else',
    )
    t.ok(files.includes('package/LICENSE'))
    t.notMatch(await run('tar', ['-xzOf', tarball]), /-----BEGIN [A-Z ]*PRIVATE KEY-----\s+[A-Za-z\d+/]{40}/)

    const bytes = new Uint8Array(readFileSync(tarball))
    t.strictSame(
      (await publint({ pack: { tarball: bytes.buffer }, strict: true, level: 'warning' })).messages,
      [],
      'publint',
    )
    // The esm-only profile: Node 20.19 can require ESM, and TypeScript's node10 resolution knows no exports.
    const { problems } = await checkPackage(createPackageFromTarballData(bytes))
    const relevant = problems.filter(
      ({ resolutionKind, resolutionOption }) => !/node10|node16-cjs/.test(resolutionKind ?? resolutionOption),
    )
    t.strictSame(relevant, [], 'are-the-types-wrong')

    if (pkg.folder === 'core') return
    const project = createProject()
    await npm(
      ['install', '--prefer-offline', '--no-audit', tarball, ...pkg.siblings.map(tarballOf), ...companionsOf(pkg)],
      project,
    )
    await t.resolves(usePackage(project, pkg), 'works alone, through import and require')
    const unasked = ['bullmq', 'ioredis', 'redis', 'pg', 'mysql2', 'kysely', '@pair/whatsapp'].filter(
      (name) => name !== pkg.name && !companionsOf(pkg).some((spec) => spec.startsWith(`${name}@`)),
    )
    t.strictSame(
      unasked.filter((name) => existsSync(join(project, 'node_modules', name))),
      [],
      'and without these',
    )

    for (const name of ['kysely', 'libsql'].filter((each) => !existsSync(join(project, 'node_modules', each)))) {
      symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name))
    }
    t.equal(
      await runFirstExample(project, pkg, EXAMPLE_SETTINGS, EXAMPLE_REQUESTS[pkg.folder]),
      200,
      "its README's first example",
    )
  })
}
