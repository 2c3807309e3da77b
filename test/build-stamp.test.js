import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { tempDirectory } from '@pair/test-support'
import t from 'tap'
import { buildIfChanged } from '../scripts/build-stamp.js'

t.test('npm start builds again only after a change', async (t) => {
  const root = tempDirectory('stamp')
  const remove = (path) => rmSync(join(root, path), { recursive: true })
  function write(path, text = '') {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  function builds(meanwhile) {
    let built = false
    buildIfChanged(root, () => {
      meanwhile?.()
      write('node_modules/a/index.js')
      write('packages/a/dist/a.js', 'built')
      built = true
    })
    return built
  }
  const settings = ['package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml', 'tsconfig.base.json']
  for (const path of [...settings, 'apps/demo/src/a.ts', 'packages/a/src/a.ts', 'test-support/src/a.ts']) write(path)

  const changes = {
    'a new clone': () => {},
    'an edited source': () => write('packages/a/src/a.ts', 'edited'),
    'a deleted source': () => remove('apps/demo/src/a.ts'),
    'a new lockfile': () => write('pnpm-lock.yaml', 'new'),
    'an output from another branch': () => write('packages/a/dist/a.js', 'other'),
    'a deleted output': () => remove('packages/a/dist'),
    'deleted dependencies': () => remove('node_modules'),
  }
  for (const [name, change] of Object.entries(changes)) {
    change()
    t.strictSame([builds(), builds()], [true, false], name)
  }

  write('.env', 'PORT=1')
  write('apps/demo/data/demo.sqlite', 'rows')
  t.equal(builds(), false, "the demo's settings and data")

  write('package.json', 'broken')
  t.throws(() => builds(() => JSON.parse('broken')), SyntaxError)
  t.equal(
    builds(() => write('packages/a/src/a.ts', 'edited again')),
    true,
    'after a build that failed',
  )
  t.equal(builds(), true, 'after an edit during the build')
})
