import { run } from '@pair/test-support'
import semver from 'semver'
import t from 'tap'
import { companionsOf, createProject, usePackage } from '../support/consumer.js'
import { npm, pluginsOf } from '../support/packages.js'
import { packAll } from '../support/tarballs.js'

t.setTimeout(900_000)
const tarballOf = await packAll()

for (const pkg of pluginsOf()) {
  await t.test(`${pkg.name} with the lowest version of each peer`, async (t) => {
    const { exports, peerDependencies } = pkg.manifest
    const peers = Object.entries(peerDependencies).filter(
      ([name, range]) => !name.startsWith('@pair/') && range !== '*',
    )
    const lowest = peers.map(([name, range]) => `${name}@${semver.minVersion(range).version}`)
    const others = companionsOf(pkg).filter((spec) => !(spec.replace(/@[^@]*$/, '') in peerDependencies))
    const ours = [pkg.name, ...pkg.siblings].map(tarballOf)
    const project = createProject()
    await npm(['install', '--prefer-offline', '--no-audit', '--ignore-scripts', ...ours, ...lowest, ...others], project)

    for (const [subpath, target] of Object.entries(exports)) {
      if (!target.types) continue
      const load = `await import('${pkg.name}${subpath.slice(1)}')`
      await t.resolves(run(process.execPath, ['--input-type=module', '--eval', load], { cwd: project }), load)
    }
    await t.resolves(usePackage(project, pkg), lowest.join(', '))
  })
}

await t.test('a plugin installs beside old versions of the libraries that it does not need', async (t) => {
  const api = pluginsOf().find(({ folder }) => folder === 'api')
  const hosts = ['fastify@5', 'kysely@0.27', 'bullmq@4', 'ioredis@4', 'pg@8.7']
  const ours = [api.name, ...api.siblings].map(tarballOf)
  const project = createProject()
  await npm(['install', '--prefer-offline', '--no-audit', '--ignore-scripts', ...ours, ...hosts], project)
  await t.resolves(usePackage(project, api))
})
