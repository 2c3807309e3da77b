// The first promise: a program written against the released commit keeps compiling and working.
import { cpSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { runFirstExample } from '../support/consumer.js'
import { EXAMPLE_REQUESTS, EXAMPLE_SETTINGS } from '../support/example-requests.js'
import { examplesIn, packagesOf, ROOT } from '../support/packages.js'
import { compile, createLinkedProject } from '../support/project.js'
import { interfacesOf } from '../support/public-api.js'
import { buildRelease } from '../support/released.js'

const release = await buildRelease()
const packages = packagesOf(release)
const read = (path) => readFileSync(join(release, path), 'utf8')

t.test('its examples compile, and the first of each README runs', async (t) => {
  const pages = ['README.md', 'docs/production.md', ...packages.map(({ folder }) => `packages/${folder}/README.md`)]
  const examples = pages.flatMap((page) =>
    examplesIn(join(release, page)).map((code, index) => [`${page.replace(/\W/g, '-')}-${index + 1}.mts`, code]),
  )
  const project = createLinkedProject(Object.fromEntries(examples))
  await t.resolves(compile(project, { noEmit: true }), `${examples.length} examples`)
  for (const pkg of packages) {
    t.equal(await runFirstExample(project, pkg, EXAMPLE_SETTINGS, EXAMPLE_REQUESTS[pkg.folder]), 200, pkg.name)
  }
})

t.test('every name that it exported can still be imported', async (t) => {
  const snapshots = packages.map(({ folder }) => read(`test/public-api/${folder}.txt`)).join('\n')
  const entries = [...snapshots.matchAll(/^\/\/ (@pair\/\S+)\n((?:\/\/ {3}\w+\n)+)/gm)]
  const files = entries.map(([, entry, names], index) => [
    `entry-${index}.ts`,
    `export { ${names.match(/\w+/g).join(', ')} } from '${entry}'`,
  ])
  t.ok(entries.length > packages.length)
  await t.resolves(compile(createLinkedProject(Object.fromEntries(files)), { noEmit: true }))
})

t.test('an object that fitted one of its interfaces still does', async (t) => {
  // The handle of a running test server, which no program makes by hand.
  const interfaces = interfacesOf(packages).filter(({ name }) => name !== 'GraphApi')
  const checks = interfaces.map(({ entry, name, properties }, index) => {
    const type = `import('${entry}').${name}`
    const keys = properties.map((key) => JSON.stringify(key)).join(' | ') || 'never'
    return `export const check${index} = (released: Pick<${type}, ${keys}>): ${type} => released // ${name}`
  })
  t.ok(checks.length > 50, `${checks.length} interfaces`)
  await t.resolves(compile(createLinkedProject({ 'interfaces.ts': checks.join('\n') }), { noEmit: true }))
})

t.test('the programs of its type tests compile', async (t) => {
  const paths = packages.flatMap(({ folder, directory }) =>
    readdirSync(join(directory, 'test'))
      .filter((name) => name.endsWith('.types.ts'))
      .map((name) => `packages/${folder}/test/${name}`),
  )
  // What it refused, a later version may accept.
  const files = [...paths, 'test/support/exactly.d.ts'].map((path) => [
    path,
    read(path).replaceAll('@ts-expect-error', '@ts-ignore'),
  ])
  t.ok(paths.length > 0)
  await t.resolves(
    compile(createLinkedProject(Object.fromEntries(files)), { noEmit: true, noUncheckedIndexedAccess: true }),
  )
})

t.test('its demo compiles', async (t) => {
  const project = createLinkedProject({})
  cpSync(join(release, 'apps/demo/src'), join(project, 'src'), { recursive: true })
  symlinkSync(join(ROOT, 'apps/demo/node_modules'), join(project, 'src/node_modules'))
  await t.resolves(compile(project, { noEmit: true, noUncheckedIndexedAccess: true, lib: ['es2023'] }))
})
