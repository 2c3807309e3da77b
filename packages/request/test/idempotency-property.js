import { request as httpRequest } from 'node:http'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { idempotency } from '@pair/request'
import { createApp, listen, waitFor } from '@pair/test-support'
import fc from 'fast-check'
import { TIMEOUTS } from './idempotency-contract.js'

const TIMEOUT_MS = 15

// Each gets `work`, which resolves to the status that this run answers with.
const STYLES = {
  returns: async (reply, work) => {
    reply.code(await work)
    return { ok: 1 }
  },
  throws: async (_reply, work) => ((await work) < 400 ? { ok: 1 } : Promise.reject(new Error('declined'))),
  empty: async (reply, work) => void reply.code(await work),
  sends: async (reply, work) => void reply.code(await work).send({ ok: 1 }),
  returnsSend: async (reply, work) => reply.code(await work).send({ ok: 1 }),
  returnsReply: async (reply, work) => {
    void work.then((status) => reply.code(status).send({ ok: 1 }))
    return reply
  },
  callback: (reply, work) => void work.then((status) => reply.code(status).send({ ok: 1 })),
  stream: async (reply, work) => reply.code(await work).send(Readable.from(['{"ok"', ':1}'])),
  response: async (_reply, work) => Response.json({ ok: 1 }, { status: await work }),
  hijacks: async (reply, work) => {
    reply.hijack()
    const status = await work
    if (!reply.raw.headersSent) reply.raw.writeHead(status).end('{"ok":1}')
  },
}

const attempt = fc.record({
  after: fc.nat(25),
  works: fc.nat(30),
  status: fc.constantFrom(200, 201, 402, 402),
  hangsUpAfter: fc.option(fc.nat(25), { freq: 2 }),
  fault: fc.constantFrom('none', 'none', 'serializer', 'preSerialization', 'earlyOnSend', 'lateOnSend', 'slowHooks'),
})
const scenario = fc.record({
  style: fc.constantFrom(...Object.keys(STYLES)),
  timeout: fc.nat(TIMEOUTS.length),
  attempts: fc.array(attempt, { minLength: 3, maxLength: 7 }),
})

/** A server that notes each run of its handler, and each run that breaks the rule. */
async function startServer(t, options) {
  const keys = new Map()
  const planOf = ({ headers }) => JSON.parse(headers['x-plan'])
  const failing = (fault) => async (request, reply) => {
    const planned = planOf(request).fault
    if (planned === fault && reply.statusCode < 400) throw new Error(fault)
    // On the first route, the handler's reply would race the one that the app's own timer has in a hook.
    if (planned === 'slowHooks' && request.url !== '/0') await sleep(5)
  }

  function handler(request, reply) {
    const { style, works, status, fault } = planOf(request)
    const key = keys.get(request.headers['idempotency-key'])
    if (key.running > 0) key.violations.push('two runs at once')
    if (key.succeeded) key.violations.push('a run after a success')
    key.running++
    key.runs++
    if (fault === 'serializer') reply.serializer((body) => (body.ok ? JSON.parse('{') : JSON.stringify(body)))
    const work = sleep(works).then(() => {
      key.running--
      key.succeeded ||= status < 400
      return status
    })
    return STYLES[style](reply, work)
  }

  const app = createApp(t).addHook('onSend', async (_request, reply) => {
    reply.isSending = true
  })
  app.addHook('onSend', failing('earlyOnSend')).addHook('onError', failing('never'))
  await app.register(idempotency, { memory: true, ...options, caller: () => 'property' })
  app.addHook('onSend', failing('lateOnSend')).addHook('preSerialization', failing('preSerialization'))
  for (const [index, timeout] of [...TIMEOUTS, () => ({})].entries()) {
    app.post(`/${index}`, { config: { idempotent: 'required' }, ...timeout(TIMEOUT_MS) }, handler)
  }
  return { url: await listen(app), keys }
}

function send(url, key, plan) {
  return new Promise((resolve) => {
    const headers = { 'idempotency-key': key, 'x-plan': JSON.stringify(plan) }
    const client = httpRequest(url, { method: 'POST', headers, agent: false }, (response) => response.resume())
    client
      .on('error', () => {})
      .on('close', resolve)
      .end()
    if (plan.hangsUpAfter !== null) setTimeout(() => client.destroy(), plan.hangsUpAfter)
  })
}

export async function holdsTheRule(t, options) {
  const { url, keys } = await startServer(t, options)
  async function play({ style, timeout, attempts }) {
    const name = `key-${keys.size}`
    const key = { running: 0, runs: 0, succeeded: false, violations: [] }
    keys.set(name, key)
    const sent = []
    for (const plan of attempts) {
      await sleep(plan.after)
      sent.push(send(`${url}/${timeout}`, name, { ...plan, style }))
    }
    await Promise.all(sent)
    await waitFor('the handler', () => key.running === 0)
    await send(`${url}/${timeout}`, name, { style, works: 0, status: 200, hangsUpAfter: null })
    if (key.violations.length > 0) throw new Error(key.violations.join(', '))
  }

  const property = fc.asyncProperty(fc.array(scenario, { minLength: 8, maxLength: 8 }), async (scenarios) => {
    await Promise.all(scenarios.map(play))
  })
  await t.resolves(fc.assert(property, { seed: 409, numRuns: 40, endOnFailure: true }))
  const all = [...keys.values()]
  t.ok(all.filter(({ succeeded }) => succeeded).length > all.length / 2, 'most keys reached a success')
  t.ok(all.filter(({ runs }) => runs > 1).length > all.length / 10, 'many ran again after a failure')
}
