// The one suite that every store passes.
import { Settings } from '@pair/core/options'
import { startProcess } from '@pair/test-support'
import { openStore, readStoreSettings, STORE_OPTIONS } from '../dist/stores/open-store.js'
import { testLimits } from './limit-suite.js'
import { checkAgainstModel } from './model.js'
import { testRateLimit } from './rate-limit-suite.js'
import { fakeClock, statusOf, tally } from './support.js'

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

/** For a store that processes share. `store` are the arguments of the fixture. */
export function testProcesses(t, ...store) {
  return t.test('three processes that start at once, and 1,200 concurrent requests, admit exactly 100', async (t) => {
    const processes = Array.from({ length: 3 }, () =>
      startProcess(process.execPath, [`${import.meta.dirname}/fixtures/limited-server.js`, ...store]),
    )
    t.teardown(() => Promise.all(processes.map((each) => each.stop())))
    const origins = await Promise.all(
      processes.map(async (each) => (await each.waitForOutput(/listening at (\S+)\n/))[1]),
    )
    const seen = await Promise.all(
      Array.from({ length: 1200 }, (_, index) => statusOf(`${origins[index % 3]}/?client=${index % 10}`)),
    )
    t.strictSame(tally(seen), { 200: 100, 429: 1100 })
    t.notMatch(processes.map((each) => each.output()).join(), '@pair/throttle')
  })
}
