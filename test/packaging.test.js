import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { run, tempDirectory } from '@pair/test-support'
import { publint } from 'publint'
import t from 'tap'
import { generateVapidKeys } from '../packages/push-client/dist/index.js'
import { companionsOf, createProject, runFirstExample, usePackage } from './support/consumer.js'
import { npm, packagesOf, pnpm, ROOT } from './support/packages.js'

const { publicKey, privateKey } = generateVapidKeys()
const EXAMPLE_SETTINGS = {
  PUSH_VAPID_PUBLIC: publicKey,
  PUSH_VAPID_PRIVATE: privateKey,
  PUSH_VAPID_SUBJECT: 'mailto:ops@example.com',
  WHATSAPP_CLOUD_ACCESS_TOKEN: 'unused',
  WHATSAPP_CLOUD_API_BASE_URL: 'http://127.0.0.1',
  WHATSAPP_CLOUD_PHONE_NUMBER_ID: '1',
  WHATSAPP_CLOUD_APP_SECRET: 'secret',
  WHATSAPP_CLOUD_WEBHOOK_VERIFY_TOKEN: 'token',
}
const EXAMPLE_REQUESTS = {
  request: { path: '/signups?email=a@example.com', method: 'POST' },
  cors: { path: '/note', method: 'PUT' },
  throttle: { path: '/' },
  'push-client': { path: '/push/public-key' },
  'openapi-schema': { path: '/faqs' },
  whatsapp: { path: '/api/whatsappWebhook?hub.mode=subscribe&hub.verify_token=token&hub.challenge=1' },
  api: { path: '/api/profile', headers: { authorization: 'Bearer a-long-random-token' } },
}
const ALLOWED_FILE =
  /^package\/(?:package\.json|README\.md|LICENSE|CHANGELOG\.md|(?:dist|bin)\/[\w./-]+\.(?:js|d\.ts))$/

const packages = packagesOf()
const tarballs = tempDirectory('tarballs')
await pnpm(['run', 'pack:built', '--pack-destination', tarballs], ROOT)
const tarballOf = (name) =>
  join(
    tarballs,
    readdirSync(tarballs).find((file) => file.startsWith(`${name.slice(1).replace('/', '-')}-`)),
  )

for (const pkg of packages) {
  await t.test(pkg.name, async (t) => {
    const tarball = tarballOf(pkg.name)
    const files = (await run('tar', ['-tzf', tarball])).trim().split('\n')
    t.strictSame(
      files.filter((file) => !ALLOWED_FILE.test(file) || /\.test\./.test(file)),
      [],
      'holds nothing else',
    )
    t.ok(files.includes('package/LICENSE'))
    t.notMatch(await run('tar', ['-xzOf', tarball]), /-----BEGIN [A-Z ]*PRIVATE KEY-----\s+[A-Za-z\d+/]{40}/)

    const bytes = new Uint8Array(readFileSync(tarball))
    t.strictSame(
      (await publint({ pack: { tarball: bytes.buffer }, strict: true, level: 'warning' })).messages,
      [],
      'publint',
    )
    // The esm-only profile: Node 20.19 can require ESM, and TypeScript's node10 resolution knows no exports.
    const { problems } = await checkPackage(createPackageFromTarballData(bytes))
    const relevant = problems.filter(
      ({ resolutionKind, resolutionOption }) => !/node10|node16-cjs/.test(resolutionKind ?? resolutionOption),
    )
    t.strictSame(relevant, [], 'are-the-types-wrong')

    const project = createProject()
    await npm(
      ['install', '--prefer-offline', '--no-audit', tarball, ...pkg.siblings.map(tarballOf), ...companionsOf(pkg)],
      project,
    )
    await t.resolves(usePackage(project, pkg), 'works alone, through import and require')
    t.equal(
      await runFirstExample(project, pkg, EXAMPLE_SETTINGS, EXAMPLE_REQUESTS[pkg.folder]),
      200,
      "its README's first example",
    )
  })
}

await t.test('pnpm installs the tarballs too', async (t) => {
  const project = createProject()
  await pnpm(
    ['add', ...packages.map(({ name }) => tarballOf(name)), ...new Set(packages.flatMap(companionsOf))],
    project,
  )
  for (const pkg of packages) await t.resolves(usePackage(project, pkg), pkg.name)
})
