import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { startPushService } from '@pair/push-client/testing'
import { tempDirectory } from '@pair/test-support'

/** A local push service, and the settings with which the demo trusts it. */
export async function startTrustedPushService(t) {
  const service = await startPushService()
  t.teardown(() => service.close())
  const caFile = join(tempDirectory('ca'), 'ca.pem')
  writeFileSync(caFile, service.options.ca)
  return { service, env: { PUSH_ALLOWED_HOSTS: service.options.allowedHosts.join(), NODE_EXTRA_CA_CERTS: caFile } }
}
