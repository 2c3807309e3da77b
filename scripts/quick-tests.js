// Runs the packages' test files that need no server and no browser. Node's runner starts a file faster than tap's.
import './prepare.js'
import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { availableParallelism } from 'node:os'
import { dirname, join } from 'node:path'

const PACKAGES = join(import.meta.dirname, '../packages')

/** Whether a file, or one that it imports, calls `needs()` or builds the released commit. */
function needsMore(file, seen = new Set()) {
  if (seen.has(file) || !existsSync(file) || /[\\/]dist[\\/]/.test(file)) return false
  seen.add(file)
  const source = readFileSync(file, 'utf8')
  const imported = [...source.matchAll(/from '(\.[^']+)'/g)].map(([, path]) => join(dirname(file), path))
  return /\b(?:needs|buildRelease)\(/.test(source) || imported.some((each) => needsMore(each, seen))
}

const files = readdirSync(PACKAGES).flatMap((folder) => {
  const tests = join(PACKAGES, folder, 'test')
  const names = readdirSync(tests, { recursive: true }).filter((name) => name.endsWith('.test.js'))
  return names.map((name) => join(tests, name)).filter((file) => !needsMore(file))
})

const args = ['--test', '--test-reporter=dot', `--test-concurrency=${availableParallelism() + 2}`, ...files]
const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' })
console.log(status === 0 ? `${files.length} test files passed.` : 'Run a failed file alone to read why: node <file>')
process.exit(status ?? 1)
