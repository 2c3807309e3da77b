// Rehearses a release of HEAD, in a clone and against a registry on loopback. Nothing is published anywhere else.
import assert from 'node:assert/strict'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run, tempDirectory } from '@pair/test-support'
import { companionsOf, createProject, usePackage } from '../support/consumer.js'
import { npm, packagesOf, pluginsOf, pnpm, ROOT } from '../support/packages.js'
import { packAll } from '../support/tarballs.js'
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

assert.equal(new Set(packages.map(({ manifest }) => manifest.version)).size, 1, 'the versions differ')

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

  for (const pkg of pluginsOf(clone)) {
    const project = createProject()
    writeFileSync(join(project, '.npmrc'), registry.scopeSettings)
    await npm(['install', '--no-audit', pkg.name, ...companionsOf(pkg)], project)
    const { version } = JSON.parse(readFileSync(join(project, 'node_modules', pkg.name, 'package.json'), 'utf8'))
    assert.equal(version, pkg.manifest.version)
    await usePackage(project, pkg)
    console.log(`  ${pkg.name}@${version} installs alone from the registry, and works`)
  }
} finally {
  await registry.stop()
  rmSync(join(clone, '.npmrc'), { force: true })
}

console.log('npm install, from tarballs')
const tarballOf = await packAll(clone)
for (const pkg of pluginsOf(clone)) {
  const project = createProject()
  await npm(['install', '--no-audit', ...[pkg.name, ...pkg.siblings].map(tarballOf), ...companionsOf(pkg)], project)
  await usePackage(project, pkg)
  console.log(`  ${pkg.name} installs alone from tarballs, and works`)
}

console.log('pnpm add, from tarballs')
const together = createProject()
await pnpm(
  ['add', ...packages.map(({ name }) => tarballOf(name)), ...new Set(packages.flatMap(companionsOf))],
  together,
)
for (const pkg of pluginsOf(clone)) await usePackage(together, pkg)

console.log('pnpm add, from a git URL')
const source = `git+file://${clone}`
for (const pkg of pluginsOf(clone)) {
  const project = createProject()
  const names = [pkg.name, ...pkg.siblings]
  const allowed = names.map((name) => `  '${name}@${source}': true`)
  writeFileSync(join(project, 'pnpm-workspace.yaml'), `allowBuilds:\n${allowed.join('\n')}\n`)
  const urls = names.map((name) => `${source}#path:/packages/${name.slice('@pair/'.length)}`)
  await pnpm(['add', ...companionsOf(pkg), ...urls], project)
  await usePackage(project, pkg)
  console.log(`  ${pkg.name} installs alone from git, and works`)
}

for (const file of ['lowest-peers.js', 'lowest-fastify.js']) {
  console.log(file)
  await run(process.execPath, [join(import.meta.dirname, file)], { cwd: ROOT })
}
console.log('The rehearsal passed.')
