import { Settings } from '@pair/core/options'
import pairRequest, { idempotency } from '@pair/request'
import { captureLogs, createApp } from '@pair/test-support'
import t from 'tap'

async function warningsOf(t, ...registrations) {
  const { logger, warnings } = captureLogs()
  const app = createApp(t, { logger })
  for (const [plugin, options] of registrations) app.register(plugin, options)
  await app.ready()
  return warnings().join('\n')
}

t.test('a setting that cannot be honoured is pointed out once, at boot', async (t) => {
  t.match(
    await warningsOf(t, [pairRequest, { env: {}, forwardedHeader: 'forwarded' }]),
    /^forwardedHeader has no effect.*$/,
  )
  await t.rejects(warningsOf(t, [pairRequest, { prefix: '/x' }]), {
    code: 'PAIR_ERR_INVALID_OPTION',
    message: /prefix/,
  })
  t.match(
    await warningsOf(t, [idempotency, { logLevel: 'warn' }]),
    /^@pair.request idempotency: logLevel has no effect.*$/,
  )
  t.equal(await warningsOf(t, [pairRequest, { trustedProxies: '10.0.0.1', forwardedHeader: 'forwarded' }]), '')
})

t.test('a blank credential never falls back to the environment, as other blanks do', async (t) => {
  const read = (token, credential) =>
    new Settings('test', { token }, ['token'], { TOKEN: 'theirs' }).string('token', { env: 'TOKEN', credential })
  for (const blank of ['', ' \r', '""', null, undefined]) {
    t.throws(() => read(blank, true), { code: 'PAIR_ERR_INVALID_OPTION', message: /token is blank/ })
    t.equal(read(blank, false), 'theirs')
  }
  const unnamed = new Settings('test', {}, ['token'], { TOKEN: 'theirs' }).string('token', {
    env: 'TOKEN',
    credential: true,
  })
  t.strictSame([unnamed, read('mine', true)], ['theirs', 'mine'])
})

t.test('boot errors have codes, and are still TypeErrors', async (t) => {
  const attempts = {
    PAIR_ERR_UNKNOWN_OPTION: () => new Settings('test', { b: 1 }, ['a']),
    PAIR_ERR_INVALID_OPTION: () => new Settings('test', { a: '100%s' }, ['a']).integer('a'),
    PAIR_ERR_MISSING_OPTION: () => new Settings('test', {}, ['a']).missing('a'),
  }
  for (const [code, attempt] of Object.entries(attempts)) {
    const error = t.throws(attempt, { code, name: 'TypeError', message: /^test: / })
    t.ok(error instanceof TypeError)
  }
})
