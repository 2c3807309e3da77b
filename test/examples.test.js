import { existsSync, readdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import t from 'tap'
import { examplesIn, pluginsOf, ROOT } from './support/packages.js'
import { compile, createLinkedProject } from './support/project.js'

function pagesIn(directory) {
  const names = existsSync(directory) ? readdirSync(directory) : []
  return names.filter((name) => name.endsWith('.md')).map((name) => join(directory, name))
}

// The guides have tests of their own, which also run them.
t.test('every example in the manual type-checks', async (t) => {
  const directories = pluginsOf().map(({ directory }) => directory)
  const readmes = directories.map((directory) => join(directory, 'README.md'))
  const references = [ROOT, ...directories].flatMap((directory) => pagesIn(join(directory, 'docs')))

  const files = {}
  for (const page of [join(ROOT, 'README.md'), ...readmes, ...references]) {
    const examples = examplesIn(page)
    if (readmes.includes(page)) t.ok(examples.length > 0, `${relative(ROOT, page)} has an example`)
    for (const [index, code] of examples.entries()) {
      files[`${relative(ROOT, page).replace(/\W/g, '-')}-${index + 1}.mts`] = code
    }
  }
  await t.resolves(compile(createLinkedProject(files), { noEmit: true }))
})
