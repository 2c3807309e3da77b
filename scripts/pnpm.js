// Runs the pnpm that `packageManager` names, which need not be installed: node scripts/pnpm.js <arguments>
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const { packageManager } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))
// On Windows npx is a batch file, which only a shell can start.
const options = { stdio: 'inherit', shell: process.platform === 'win32' }
process.exit(spawnSync('npx', ['--yes', packageManager, ...process.argv.slice(2)], options).status ?? 1)
