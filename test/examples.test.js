import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { run, tempDirectory } from '@pair/test-support'
import t from 'tap'
import { examplesIn, packagesOf, ROOT } from './support/packages.js'

t.test('every example in the manual type-checks', async (t) => {
  const packages = packagesOf()
  const project = tempDirectory('examples')
  mkdirSync(join(project, 'node_modules/@pair'), { recursive: true })
  for (const { name, directory } of packages) symlinkSync(directory, join(project, 'node_modules', name))
  for (const name of readdirSync(join(ROOT, 'node_modules')).filter((each) => each !== '@pair')) {
    symlinkSync(join(ROOT, 'node_modules', name), join(project, 'node_modules', name))
  }

  const guides = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'))
  const readmes = packages.map(({ directory }) => join(directory, 'README.md'))
  for (const page of [join(ROOT, 'README.md'), ...readmes, ...guides.map((name) => join(ROOT, 'docs', name))]) {
    const examples = examplesIn(page)
    if (readmes.includes(page)) t.ok(examples.length > 0, `${relative(ROOT, page)} has an example`)
    for (const [index, code] of examples.entries()) {
      writeFileSync(join(project, `${relative(ROOT, page).replace(/\W/g, '-')}-${index + 1}.mts`), code)
    }
  }

  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    lib: ['es2023', 'dom'],
    types: ['node'],
  }
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  await t.resolves(run(join(ROOT, 'node_modules/.bin/tsc'), [], { cwd: project }))
})
