import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { run } from '@pair/test-support'
import { pnpm, ROOT } from './packages.js'

/** The commit whose programs and stored data every later version must serve. */
export const RELEASED = '404534f'

/** A checkout of the released commit, installed and built. It is made once, and kept for later runs. */
export async function buildRelease() {
  const directory = join(ROOT, '.ci/tools', `release-${RELEASED}`)
  if (existsSync(directory)) return directory

  mkdirSync(dirname(directory), { recursive: true })
  const draft = mkdtempSync(`${directory}-`)
  try {
    const archive = join(draft, 'source.tar')
    await run('git', ['archive', '--output', archive, RELEASED], { cwd: ROOT })
    await run('tar', ['-xf', archive], { cwd: draft })
    await pnpm(['run', 'prepare:workspace'], draft)
    // Another test file may have finished first.
    if (!existsSync(directory)) renameSync(draft, directory)
  } finally {
    rmSync(draft, { recursive: true, force: true })
  }
  return directory
}
