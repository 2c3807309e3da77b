import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, tempDirectory } from '@pair/test-support'
import t from 'tap'
import { pairSchema } from './support/command.js'

const server = `127.0.0.1:${await freePort()}`
const url = `mysql://app:hunter2@${server}/shop`
const junk = join(tempDirectory('schema'), 'junk.json')
writeFileSync(junk, 'openapi: 3.1.0')

const MISTAKES = [
  [[], /url is required.*DATABASE_URL/],
  [['--url', url], /ECONNREFUSED/],
  [[url], /needs its option/],
  [[`--uri=${url}`], /unknown option --uri/],
  [[`--url ${url}`], /unknown option --url/],
  [['--tables', url], /--tables does not take a URL/],
  [['--url', `mysql://127.0.0.1:1/hunter2@${server}/shop`], /url must be a URL.*percent-encoded/],
  [['--url', `mysql://app:hunter2%@${server}/shop`], /url must be a URL/],
  [['--url', url.replace('mysql', 'postgres')], /ECONNREFUSED/],
  [['--url', url.replace('mysql', 'oracle')], /url must be a URL/],
  [['--url', `${junk}.db`], /an SQLite file that exists/],
  [['--url', url, '--config', junk, '--types', junk], /must be different files/],
  [['--url', url, '--config', junk, '--tables', 'a'], /--tables cannot be used with --config/],
  [['--url', url, '--out'], /--out needs a value/],
  [['--url', url, '--check'], /--check needs --out/],
  [['--url', url, '--check', '--out', junk], /junk\.json is not a JSON document/],
  [['--url', url, '--check', '--out', `${junk}.missing`], /no such file.*junk\.json\.missing/],
  [['--url', url, '--bigint', 'long'], /bigint must be one of number, string/],
]

t.test('a mistake is one line without the password, and exit code 2', async (t) => {
  for (const [args, message] of MISTAKES) {
    const { code, stdout, stderr } = await pairSchema(args)
    t.strictSame([code, stdout, stderr.trim().split('\n').length, stderr.includes('hunter2')], [2, '', 1, false])
    t.match(stderr, message)
  }
})

t.test('--help', async (t) => {
  t.match(await pairSchema(['--help']), { code: 0, stdout: /^Usage: pair-schema/ })
})
