// With --update, writes src/model-types.ts again.
import { join } from 'node:path'
import { run, tempDirectory } from '@pair/test-support'
import t from 'tap'
import { readConfig } from '../dist/config/config.js'
import { openDatabase } from '../dist/connections.js'

const dataDir = tempDirectory('types')
await (await openDatabase(readConfig({ DATA_DIR: dataDir }))).destroy()

const files = ['--url', join(dataDir, 'demo.sqlite'), '--config', 'dist/models.js', '--types', 'src/model-types.ts']
const check = process.argv.includes('--update') ? [] : ['--check']
await t.resolves(
  run('node_modules/.bin/pair-schema', [...files, ...check], { cwd: join(import.meta.dirname, '..') }),
  'the types match the migrations and the models',
)
