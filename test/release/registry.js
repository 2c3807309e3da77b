import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, startProcess, tempDirectory, waitFor } from '@pair/test-support'
import { npm } from '../support/packages.js'

// The last line of Verdaccio that runs on Node 20.
const VERDACCIO = 'verdaccio@6.1'

/** A registry on loopback that takes `@pair` packages from anyone, and has no upstream. */
export async function startRegistry() {
  const directory = tempDirectory('registry')
  const address = `127.0.0.1:${await freePort()}`
  const config = {
    storage: './storage',
    listen: address,
    web: { enable: false },
    uplinks: {},
    packages: { '@pair/*': { access: '$all', publish: '$all' } },
    log: { type: 'stdout', level: 'warn' },
  }
  // JSON is YAML.
  writeFileSync(join(directory, 'config.yaml'), JSON.stringify(config))
  writeFileSync(join(directory, 'package.json'), '{ "private": true }')
  await npm(['install', '--no-audit', VERDACCIO], directory)

  const server = startProcess(process.execPath, ['node_modules/.bin/verdaccio', '--config', './config.yaml'], {
    cwd: directory,
  })
  const url = `http://${address}/`
  await waitFor('the registry', async () => (await fetch(`${url}-/ping`)).ok)
  return { url, scopeSettings: `@pair:registry=${url}\n//${address}/:_authToken=rehearsal\n`, stop: server.stop }
}
