import { readdirSync, readFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { run } from '@pair/test-support'

export const ROOT = join(import.meta.dirname, '../..')

/** The published packages of a checkout. */
export function packagesOf(root = ROOT) {
  return readdirSync(join(root, 'packages')).map((folder) => {
    const directory = join(root, 'packages', folder)
    const manifest = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'))
    const isRequired = (name) => name.startsWith('@pair/') && !manifest.peerDependenciesMeta?.[name]?.optional
    const siblings = Object.keys(manifest.peerDependencies).filter(isRequired)
    return { name: manifest.name, folder, directory, manifest, siblings }
  })
}

/** Those that an application imports. */
export function pluginsOf(root = ROOT) {
  return packagesOf(root).filter(({ folder }) => folder !== 'core')
}

/** The ```ts blocks of a Markdown file. */
export function examplesIn(path) {
  return [...readFileSync(path, 'utf8').matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code]) => code)
}

// Without this a child npm or pnpm takes over the settings of the one that runs the tests, its project folder included.
const INHERITED = Object.keys(process.env).filter((name) =>
  /^p?npm_(?!config_(?:registry|cache|userconfig)$)/.test(name),
)
const CLEAN = Object.fromEntries(INHERITED.map((name) => [name, undefined]))

const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

export function npm(args, cwd) {
  return run('npm', args, { cwd, env: CLEAN })
}

let pnpmCommand

/** The workspace's own version of pnpm. `env` applies to pnpm alone, not to fetching it. */
export async function pnpm(args, cwd, env = {}) {
  pnpmCommand ??= npm(['exec', '--yes', '--package', packageManager, '--call', 'command -v pnpm'], ROOT)
  const command = (await pnpmCommand).trim().split('\n').at(-1)
  return run(command, args, {
    cwd,
    env: { ...CLEAN, PATH: `${dirname(command)}${delimiter}${process.env.PATH}`, ...env },
  })
}
