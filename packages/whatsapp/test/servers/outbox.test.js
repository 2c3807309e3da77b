import { DATABASES, needsDatabase, startDatabase } from '@pair/test-support'
import t from 'tap'
import { testCampaigns } from '../support/campaign-contract.js'
import { testMessages } from '../support/outbox-contract.js'

t.setTimeout(600_000)

for (const name of DATABASES) {
  t.test(name, { ...needsDatabase(name), timeout: 240_000 }, async (t) => {
    const database = await startDatabase(t, name)
    // They mostly wait for Meta's limits.
    t.jobs = 4
    testCampaigns(t, database)
    testMessages(t, database)
  })
}
