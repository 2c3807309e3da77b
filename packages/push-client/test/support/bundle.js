import { join } from 'node:path'
import { build } from 'rolldown'
import { createLinkedProject } from '../../../../test/support/project.js'

/** Bundles an app's own script, which may import the package by its name. */
export async function bundle(source, format) {
  const input = join(createLinkedProject({ 'entry.js': source }), 'entry.js')
  return (await build({ input, write: false, output: { format } })).output[0].code
}
