import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, sep } from 'node:path'

const FOLDERS = ['apps', 'packages', 'test-support']
const FILES = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'tsconfig.base.json']
const IGNORED = ['node_modules', '.tap', join('demo', 'data')]

function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isFile()) return [path]
    return entry.isDirectory() && !IGNORED.some((ending) => path.endsWith(sep + ending)) ? filesIn(path) : []
  })
}

function fingerprint(root, kind) {
  const isOutput = (path) => path.slice(root.length).split(sep).includes('dist')
  const all = [...FILES.map((name) => join(root, name)), ...FOLDERS.flatMap((name) => filesIn(join(root, name)))]
  const hash = createHash('sha256')
  for (const path of all.sort()) {
    if (isOutput(path) === (kind === 'outputs')) hash.update(`\0${path}\0`).update(readFileSync(path))
  }
  return hash.digest('hex')
}

/** Runs `build`, which must not return if it fails, unless sources and outputs are as its last run left them. */
export function buildIfChanged(root, build) {
  // In node_modules, so that deleting that folder brings the install back.
  const stampFile = join(root, 'node_modules', '.pair-build-stamp')
  // Read first: an edit during the build may have missed it.
  const sources = fingerprint(root, 'sources')
  const stamp = () => `${process.version} ${sources} ${fingerprint(root, 'outputs')}`
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp()) return
  build()
  writeFileSync(stampFile, stamp())
}
