// Runs the packages' test files that need no server and no browser. Several files share a process, because
// loading tap and Fastify takes longer than most of them do.
import './prepare.js'
import { execFile } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'

const PACKAGES = join(import.meta.dirname, '../packages')
const FILES_PER_PROCESS = 10

/** The others are in the folder `servers`. */
function quickFilesOf(folder) {
  const tests = join(PACKAGES, folder, 'test')
  return readdirSync(tests)
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => join(tests, name))
}

function runTogether(folder, files) {
  const program = files.map((file) => `import ${JSON.stringify(pathToFileURL(file))}`).join('\n')
  const options = { env: { ...process.env, TAP_TIMEOUT: '300' }, maxBuffer: Number.POSITIVE_INFINITY }
  const child = execFile(process.execPath, ['--input-type=module'], options, (error, stdout, stderr) => {
    const summary = /^# \{ total: .*/m.exec(stdout)?.[0]
    if (error || !summary) {
      console.log(stdout.replace(/^ *(?:ok |1\.\.|# Subtest|$).*\n/gm, ''), stderr)
      process.exitCode = 1
    }
    console.log(`@pair/${folder}: ${files.length} files ${summary ?? 'ended early'}`)
  })
  child.stdin.end(program)
}

for (const folder of readdirSync(PACKAGES)) {
  const files = quickFilesOf(folder)
  while (files.length > 0) runTogether(folder, files.splice(0, FILES_PER_PROCESS))
}
