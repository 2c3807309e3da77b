// The one suite that every store passes.
import { Settings } from '@pair/core/options'
import { openStore, readStoreSettings, STORE_OPTIONS } from '../dist/stores/open-store.js'
import { testLimits } from './limit-suite.js'
import { checkAgainstModel } from './model.js'
import { testRateLimit } from './rate-limit-suite.js'
import { fakeClock } from './support.js'

/** `storeAt(clock)` gives the options for an empty store that reads that clock. `numRuns` is for the property tests. */
export async function testContract(t, storeAt, numRuns) {
  // Under the default policy, a store that only ever failed would pass on its copy in memory.
  const strictAt = async (clock) => ({ ...(await storeAt(clock)), onStoreError: 'deny' })
  await testLimits(t, strictAt)
  await testRateLimit(t, strictAt)

  await t.test('the store agrees with the model', async (t) => {
    const clock = fakeClock(t)
    const settings = readStoreSettings(new Settings('test', await strictAt(clock), STORE_OPTIONS), console)
    await checkAgainstModel(t, clock, () => openStore(settings), numRuns)
  })
}
