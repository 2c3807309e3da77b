import { createPushSender, generateVapidKeys } from '@pair/push-client'
import t from 'tap'
import { bundle } from './support/bundle.js'
import { HELLO, setUpApp, startService, vapid } from './support/setup.js'
import { ORIGIN, runWorker } from './support/worker-scope.js'

const own = await bundle("import { installPush } from '@pair/push-client/worker'; installPush(hooks)", 'iife')

async function setUp(t, options) {
  const service = await startService(t)
  const receipts = []
  const setup = await setUpApp(t, { ...service.options, onReceipt: (receipt) => receipts.push(receipt), ...options })
  const subscription = service.subscribe()
  await setup.ann.subscribe(subscription)
  const report = (payload) => setup.app.inject({ method: 'POST', url: '/push/receipt', payload })
  return {
    ...setup,
    service,
    subscription,
    receipts,
    report,
    lastToken: () => service.received.at(-1).payload.pairReceipt,
  }
}

t.test('each kind of send gives a token that reports without a session', async (t) => {
  const { app, subscription, receipts, report, lastToken } = await setUp(t)
  const options = { receipt: ' "Soldes d’été" ' }
  const sends = [
    () => app.push.sendToUser('ann', HELLO, options),
    () => app.push.sendToUsers(['ann'], HELLO, options),
    () => app.push.broadcast(HELLO, options),
    () => app.push.send({ ...subscription, id: 'mine', userId: 'bob' }, HELLO, options),
  ]
  for (const send of sends) {
    await send()
    t.equal((await report({ token: lastToken(), event: 'shown', action: 'x', userId: 'bob' })).statusCode, 204)
  }
  t.strictSame(receipts, Array(4).fill({ event: 'shown', action: null, ...options, userId: 'ann', deviceId: '1' }))
  await app.push.sendToUser('ann', HELLO)
  t.equal(lastToken(), undefined)
})

t.test('a report needs a token of this server, under its current or an earlier key', async (t) => {
  const [old, strangers] = [generateVapidKeys(), generateVapidKeys()]
  const { app, store, service, receipts, report, lastToken } = await setUp(t, { previousVapid: [old] })
  async function tokenOf(keys) {
    const sender = createPushSender({ vapid: { ...vapid, ...keys }, store, env: {}, ...service.options })
    await sender.sendToUser('ann', HELLO, { receipt: 'a' }).finally(() => sender.close())
    return lastToken()
  }
  await app.push.sendToUser('ann', HELLO, { receipt: 'a' })
  const token = lastToken()
  const [claims, signature] = token.split('.')
  const otherClaims = Buffer.from('["a","bob","1"]').toString('base64url')
  for (const bad of [undefined, 7, '', claims, `${claims}.`, `${otherClaims}.${signature}`, await tokenOf(strangers)]) {
    t.equal((await report({ token: bad, event: 'shown' })).statusCode, 400)
  }
  t.equal((await report({ token, event: 'read' })).statusCode, 400)
  t.strictSame(receipts, [])
  t.equal((await report({ token: await tokenOf(old), event: 'clicked' })).statusCode, 204)
})

t.test('a receipt has its limits checked before anything is sent, and its route needs onReceipt', async (t) => {
  const { app, service, report } = await setUp(t, { onReceipt: undefined })
  for (const receipt of ['', 'x'.repeat(65), 'a\0', 7]) {
    await t.rejects(app.push.broadcast(HELLO, { receipt }), /receipt must be/)
  }
  const ofSize = (bytes) => ({ title: 'x'.repeat(bytes - '{"title":"","data":{}}'.length) })
  const options = { receipt: 'x'.repeat(64) }
  await t.rejects(app.push.sendToUser('ann', ofSize(3594), options), {
    code: 'PAIR_ERR_PUSH_TOO_LARGE',
    message: /3593 with a receipt/,
  })
  t.match(await app.push.sendToUser('ann', ofSize(3593), options), [{ status: 'sent' }])
  t.type(service.received[0].payload.pairReceipt, 'string')
  t.equal((await report({})).statusCode, 404)
})

t.test('the worker shows and opens before any report is answered, and keeps the token from the hooks', async (t) => {
  const [posts, seen, answers] = [[], [], []]
  const fetch = (url, { body }) =>
    new Promise((_, reject) => posts.push([url, JSON.parse(body)]) && answers.push(reject))
  const hooks = {
    onShow: (push) => seen.push(JSON.stringify(push)) && { title: 'Mine', data: {} },
    onClick: ({ data }) => seen.push(JSON.stringify(data)),
  }
  const worker = runWorker([own], { hooks, fetch, Headers, AbortSignal })
  await worker.push(HELLO)
  await worker.click(worker.shown[0])
  t.strictSame(posts, [])

  const showing = worker.push({ ...HELLO, pairReceipt: 'token' })
  await new Promise(setImmediate)
  const clicking = worker.click(worker.shown[1], 'buy')
  await new Promise(setImmediate)
  t.strictSame(worker.done.splice(0), ['close', `${ORIGIN}/`])
  t.strictSame(posts, [
    [`${ORIGIN}/push/receipt`, { token: 'token', event: 'shown' }],
    [`${ORIGIN}/push/receipt`, { token: 'token', event: 'clicked', action: 'buy' }],
  ])
  t.notMatch(seen.join(), 'token')
  for (const fail of answers) fail(new Error('Offline'))
  await t.resolves(Promise.all([showing, clicking]))
})
