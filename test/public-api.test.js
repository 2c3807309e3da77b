import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { pluginsOf } from './support/packages.js'
import { describePublicApis } from './support/public-api.js'

const packages = pluginsOf()

for (const [index, description] of describePublicApis(packages).entries()) {
  const { name, folder } = packages[index]
  const snapshot = join(import.meta.dirname, 'public-api', `${folder}.txt`)
  if (process.argv.includes('--update')) writeFileSync(snapshot, description)
  t.equal(
    description,
    readFileSync(snapshot, 'utf8'),
    `${name} matches its snapshot; after an addition, "pnpm run api:update"`,
  )
  t.notMatch(description, /\bany\b/, `${name} has no "any" in a public type`)
}
