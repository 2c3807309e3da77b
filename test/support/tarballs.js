import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { tempDirectory } from '@pair/test-support'
import { pnpm, ROOT } from './packages.js'

/** Packs the packages as they are built, and gives a function from a package's name to its tarball. */
export async function packAll(root = ROOT) {
  const directory = tempDirectory('tarballs')
  await pnpm(['run', 'pack:built', '--pack-destination', directory], root)
  const files = readdirSync(directory)
  return (name) =>
    join(
      directory,
      files.find((file) => file.startsWith(`${name.slice(1).replace('/', '-')}-`)),
    )
}
