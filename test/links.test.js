import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { run } from '@pair/test-support'
import t from 'tap'
import { ROOT } from './support/packages.js'

const proseOf = (path) => readFileSync(path, 'utf8').replace(/^```.*?^```$/gms, '')

/** As GitHub makes them from headings. */
function anchorsOf(path) {
  const headings = [...proseOf(path).matchAll(/^#+ (.*)$/gm)]
  return headings.map(([, text]) =>
    text
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

t.test('every relative link in the manual leads somewhere', async (t) => {
  for (const page of (await run('git', ['ls-files', '*.md'], { cwd: ROOT })).trim().split('\n')) {
    const links = [...proseOf(join(ROOT, page)).matchAll(/\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g)]
    const broken = links.filter(([, file, anchor]) => {
      const target = join(ROOT, file ? join(dirname(page), file) : page)
      return !existsSync(target) || (anchor !== undefined && !anchorsOf(target).includes(anchor))
    })
    t.strictSame(
      broken.map(([link]) => link),
      [],
      page,
    )
  }
})
