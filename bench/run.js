// Runs every benchmark, one after the other, or those named: `npm run bench -- throttle validate`.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { cpus } from 'node:os'
import { join } from 'node:path'

const files = readdirSync(import.meta.dirname, { recursive: true }).filter(
  (file) => file.endsWith('.bench.js') && !file.includes('node_modules'),
)
const names = process.argv.slice(2)
const chosen = files.filter((file) => names.length === 0 || names.some((name) => file.includes(name))).sort()
if (chosen.length === 0) {
  console.error(`No benchmark matches ${names.join(', ')}. There are: ${files.join(', ')}`)
  process.exit(1)
}

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}`)
for (const file of chosen) {
  console.log(`\n## ${file}`)
  const { status } = spawnSync(process.execPath, ['--expose-gc', join(import.meta.dirname, file)], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
