// `npm start` runs this with `exec`, so that a signal sent to npm reaches the demo and not a shell in between.
// Windows has no `exec`, and takes the plain command after it.
import { spawnSync } from 'node:child_process'
import { dirname } from 'node:path'
import { buildIfChanged } from './build-stamp.js'

buildIfChanged(dirname(import.meta.dirname), () => {
  const { status } = spawnSync('npx --yes pnpm@12.30.1 run prepare:workspace', { shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
})
await import('../apps/demo/dist/main.js')
