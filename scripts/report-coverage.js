// Sums up tap's coverage by package. It is that of dist/, in the test processes: browsers and child processes are not seen.
import { readFileSync } from 'node:fs'
import { join, relative, sep } from 'node:path'

const ROOT = join(import.meta.dirname, '..')
const KINDS = ['lines', 'branches', 'functions']

const summary = JSON.parse(readFileSync(join(ROOT, '.tap/report/coverage-summary.json'), 'utf8'))
const byPackage = new Map()
for (const [path, file] of Object.entries(summary)) {
  const [top, folder, part] = relative(ROOT, path).split(sep)
  if (top === 'packages' && part === 'dist') byPackage.set(folder, [...(byPackage.get(folder) ?? []), file])
}
if (byPackage.size === 0) throw new Error('The coverage report has no file of any package')

function percent(files, kind) {
  const sum = (field) => files.reduce((total, file) => total + file[kind][field], 0)
  return `${((100 * sum('covered')) / sum('total')).toFixed(1)}%`
}

const row = (name, cells) => console.log(name.padEnd(22) + cells.map((cell) => cell.padStart(11)).join(''))
row('Coverage', KINDS)
for (const [folder, files] of byPackage)
  row(
    `@pair/${folder}`,
    KINDS.map((kind) => percent(files, kind)),
  )
