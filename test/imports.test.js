import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import t from 'tap'
import ts from 'typescript'
import { packagesOf, ROOT } from './support/packages.js'

function importsOf(file) {
  const names = ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName)
  return names.filter((name) => name.startsWith('.')).map((name) => join(dirname(file), name.replace(/\.js$/, '.ts')))
}

function circlesIn(graph) {
  const [finished, circles] = [new Set(), []]
  function visit(node, path) {
    if (path.includes(node)) circles.push([...path.slice(path.indexOf(node)), node])
    else if (!finished.has(node)) {
      for (const next of graph.get(node) ?? []) visit(next, [...path, node])
      finished.add(node)
    }
  }
  for (const node of graph.keys()) visit(node, [])
  return circles
}

t.test('no import runs in a circle, not even one of types', async (t) => {
  t.strictSame(circlesIn(new Map(Object.entries({ a: ['b'], b: ['a'] }))), [['a', 'b', 'a']], 'the check sees one')
  t.strictSame(circlesIn(new Map(packagesOf().map(({ name, siblings }) => [name, siblings]))), [], 'between packages')
  for (const directory of [...packagesOf().map((pkg) => pkg.directory), join(ROOT, 'apps/demo')]) {
    const source = join(directory, 'src')
    const files = readdirSync(source, { recursive: true }).filter((name) => name.endsWith('.ts'))
    const graph = new Map(files.map((name) => [join(source, name), importsOf(join(source, name))]))
    const circles = circlesIn(graph).map((circle) => circle.map((file) => relative(source, file)).join(' > '))
    t.strictSame(circles, [], relative(ROOT, directory))
  }
})
