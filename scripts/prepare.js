// Installs and builds, unless nothing has changed since it last did.
import { spawnSync } from 'node:child_process'
import { dirname, join } from 'node:path'
import { buildIfChanged } from './build-stamp.js'

buildIfChanged(dirname(import.meta.dirname), () => {
  const command = [join(import.meta.dirname, 'pnpm.js'), 'run', 'prepare:workspace']
  const { status } = spawnSync(process.execPath, command, { stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
})
