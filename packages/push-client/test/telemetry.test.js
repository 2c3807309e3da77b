import { randomUUID } from 'node:crypto'
import { waitFor } from '@pair/test-support'
import t from 'tap'
import { pathTo, startSdk } from './support/sdk.js'
import { HELLO, makeSubscription, setUpSender } from './support/setup.js'

const sdk = startSdk()

t.test('the series are the same whoever is sent to, and nothing private is recorded', async (t) => {
  async function sendVaried() {
    const { sender, service, subscribe } = await setUpSender(t)
    const users = Array.from({ length: 20 }, () => `private-${randomUUID()}`)
    const all = await Promise.all(users.map((user) => subscribe(user)))
    service.fail(410, { endpoint: all[0].endpoint })
    for (const index of [1, 2]) service.fail(420 + index, { endpoint: all[index].endpoint })
    for (const user of users) await sender.sendToUser(user, { title: `private-${user}` }, { receipt: 'private' })
    await sender.broadcast(HELLO)
    await sender.send(makeSubscription(`https://127.0.0.1:9/private-${randomUUID()}`), HELLO)
    return sdk.series()
  }
  const first = await sendVaried()
  t.strictSame(first, {
    'pair.push.messages _OTHER,gone': 1,
    'pair.push.messages _OTHER,failed,rejected': 4,
    'pair.push.messages _OTHER,sent': 34,
    'pair.push.messages _OTHER,failed,endpoint-not-allowed': 1,
    'pair.push.duration _OTHER,gone': 1,
    'pair.push.duration _OTHER,failed,rejected': 4,
    'pair.push.duration _OTHER,sent': 34,
  })
  t.strictSame(Object.keys(await sendVaried()), Object.keys(first))
  t.notMatch(JSON.stringify(sdk.spans()), /private|127\.0\.0\.1/)
})

t.test('a bulk send has a span for each page, and a single send one for each call', async (t) => {
  const { sender, subscribeMany } = await setUpSender(t)
  await subscribeMany(300, String)
  const ids = Array.from({ length: 300 }, (_, index) => index)
  const cases = [
    [() => sender.sendToUser(1, HELLO), ['test,push']],
    [() => sender.broadcast(HELLO), ['test,push page', 'test,push page']],
    [() => sender.sendToUsers(ids, HELLO), ['test,push page', 'test,push page']],
  ]
  for (const [send, expected] of cases) {
    const traceId = await sdk.inTrace(send)
    const ours = () => sdk.spans().filter((span) => span.traceId === traceId && span.name !== 'test')
    await waitFor('the spans', () => ours().length >= expected.length)
    t.strictSame(
      ours().map((span) => String(pathTo(span, sdk.spans()))),
      expected,
    )
  }
})
