// Rehearses a release of HEAD, in a clone and against a registry on loopback. Nothing is published anywhere else.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, tempDirectory } from '@pair/test-support'
import { companionsOf, createProject, usePackage } from '../support/consumer.js'
import { npm, packagesOf, pnpm, ROOT } from '../support/packages.js'
import { startRegistry } from './registry.js'

const clone = tempDirectory('release')
const git = (...args) =>
  run('git', ['-c', 'user.name=Rehearsal', '-c', 'user.email=rehearsal@example.com', ...args], { cwd: clone })
await git('clone', '--quiet', ROOT, '.')
await git('checkout', '--quiet', '-B', 'main')
await pnpm(['install', '--frozen-lockfile'], clone)

console.log('changeset version')
const before = packagesOf(clone)
const bumps = before.map(({ name }) => `"${name}": minor`).join('\n')
writeFileSync(join(clone, '.changeset/rehearsal.md'), `---\n${bumps}\n---\n\nA rehearsal.\n`)
await pnpm(['run', 'release:version'], clone)
await git('add', '--all')
await git('commit', '--quiet', '--message', 'Version packages')
const packages = packagesOf(clone)
for (const [index, { name, manifest }] of packages.entries()) {
  assert.notEqual(manifest.version, before[index].manifest.version, `${name} has no new version`)
}

console.log('changeset publish')
const registry = await startRegistry()
try {
  // The default registry as well as the scope's, so that no setting of the user's can send a package elsewhere.
  const npmrc = join(tempDirectory('npmrc'), '.npmrc')
  for (const path of [npmrc, join(clone, '.npmrc')])
    writeFileSync(path, `registry=${registry.url}\n${registry.scopeSettings}`)
  const isolated = {
    npm_config_registry: registry.url,
    pnpm_config_registry: registry.url,
    npm_config_userconfig: npmrc,
  }
  for (const { manifest } of packages) assert.equal(manifest.publishConfig.registry, undefined)
  await pnpm(['run', 'release'], clone, isolated)

  for (const pkg of packages) {
    const project = createProject()
    writeFileSync(join(project, '.npmrc'), registry.scopeSettings)
    await npm(['install', '--no-audit', pkg.name, ...companionsOf(pkg)], project)
    const { version } = JSON.parse(readFileSync(join(project, 'node_modules', pkg.name, 'package.json'), 'utf8'))
    assert.equal(version, pkg.manifest.version)
    await usePackage(project, pkg)
    console.log(`  ${pkg.name}@${version} installs alone, and works`)
  }
} finally {
  await registry.stop()
}

console.log('pnpm add, from a git URL')
const project = createProject()
const source = `git+file://${clone}`
const fromGit = packages.filter(({ folder }) => ['request', 'throttle'].includes(folder))
const allowed = fromGit.map(({ name }) => `  '${name}@${source}': true`)
writeFileSync(join(project, 'pnpm-workspace.yaml'), `allowBuilds:\n${allowed.join('\n')}\n`)
await pnpm(['add', 'fastify@5', ...fromGit.map(({ folder }) => `${source}#path:/packages/${folder}`)], project)
for (const pkg of fromGit) await usePackage(project, pkg)
console.log('The rehearsal passed.')
