import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { freePort, tempDirectory } from '@pair/test-support'
import t from 'tap'
import { readConfig, readEnvFile } from '../dist/config/config.js'
import { SETTINGS, spawnDemo, startDemo } from './support/demo.js'

function envFile(contents) {
  const path = join(tempDirectory('env'), '.env')
  writeFileSync(path, contents)
  return path
}

t.test('a .env file is read as people save it', async (t) => {
  const typed =
    '\ufeffexport PORT = 4000 # the port\r\n\r\n  # a note\r\nDEMO_TOKEN="a#b"\r\nhost=\'::1\' \r\nREDIS_URL=\r\n'
  for (const contents of [typed, typed.replaceAll('\r\n', '\r')]) {
    const config = readConfig(readEnvFile(envFile(contents)), { DATA_DIR: tempDirectory('data') })
    t.strictSame([config.port, config.token, config.host, config.redisUrl], [4000, 'a#b', '::1', undefined])
  }
  t.throws(() => readEnvFile(envFile(Buffer.from(typed, 'utf16le'))), /\.env must be saved as UTF-8$/)
  t.equal(readConfig({ PORT: '1' }, { PORT: ' "2" ', DATA_DIR: tempDirectory('data') }).port, 2, 'the environment wins')
})

t.test('.env.example lists every setting that the demo reads itself', async (t) => {
  const source = readFileSync(new URL('../src/config/config.ts', import.meta.url), 'utf8')
  const used = [...source.matchAll(/env(?:\.|, ')([A-Z_]+)/g)].map(([, name]) => name)
  t.ok(used.length > 8)
  t.strictSame(
    used.filter((name) => !SETTINGS.includes(name)),
    [],
  )
})

t.test('without settings it makes its secrets, and prints how to sign in', async (t) => {
  const demo = await startDemo(t, { DEMO_TOKEN: '' })
  const [, token] = await demo.waitForOutput(/Sign in: +http:\/\/127\.0\.0\.1:\d+\/#token=(\S+)\n/)
  t.equal((await demo.call('GET', '/api/faqs', undefined, { authorization: `Bearer ${token}` })).status, 200)
  t.equal(statSync(join(demo.directory, 'secrets.json')).mode & 0o777, 0o600)
})

t.test('what stops the start is one clear line, without a password, and exit code 1', async (t) => {
  const nobody = `127.0.0.1:${await freePort()}`
  const cases = [
    [{ DATABASE_URL: `mysql://root:hunter2@${nobody}/demo` }, /DATABASE_URL.*ECONNREFUSED/],
    [{ DATABASE_URL: `postgres://root:hunter2@${nobody}/demo` }, /DATABASE_URL.*ECONNREFUSED/],
    [{ DATABASE_URL: `mongodb://root:hunter2@${nobody}/demo` }, /DATABASE_URL must be like mysql:.* or postgres:/],
    [{ REDIS_URL: `redis://:hunter2@${nobody}` }, /REDIS_URL.*ECONNREFUSED/],
    [{ PORT: 'eighty' }, /PORT must be/],
    [{ PAIR_API_RATE_LIMIT_MAX_ATTEMPTS: 'many' }, /PAIR_API_RATE_LIMIT_MAX_ATTEMPTS must be/],
    [{ WHATSAPP_CLOUD_ACCESS_TOKEN: 'hunter2' }, /WHATSAPP_CLOUD_PHONE_NUMBER_ID/],
    [{ WHATSAPP_CLOUD_ACCESS_TOKEN: 'hunter2', WHATSAPP_CLOUD_PHONE_NUMBER_ID: '1' }, /WHATSAPP_CLOUD_APP_SECRET/],
  ]
  for (const [env, cause] of cases) {
    const demo = spawnDemo(t, env)
    t.equal(await demo.exited, 1)
    t.match(demo.output(), /^The demo cannot start\. .*\n$/)
    t.match(demo.output(), cause)
    t.notMatch(demo.output(), 'hunter2')
  }
})
