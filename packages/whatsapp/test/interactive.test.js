import { extractWebhookEvents, replyOf } from '@pair/whatsapp'
import { messagePayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { startGraph, TO } from './support/client.js'
import { fixture } from './support/webhook.js'

const FLOW = { body: 'Book', button: 'Open', flowId: '7', flowToken: 'booking-7' }

t.test("plain values become Meta's interactive messages", async (t) => {
  const { graph, client } = await startGraph(t)
  async function sent(method, content) {
    await client[method](TO, content, { replyTo: 'wamid.1' })
    t.strictSame(graph.sends.at(-1).body.context, { message_id: 'wamid.1' })
    return graph.sends.at(-1).body.interactive
  }
  const link = 'https://example.com/a.png'
  const buttons = ['Yes', { id: 'n', title: 'No' }]
  t.strictSame(await sent('sendButtons', { header: { type: 'image', link }, body: 'Sure?', footer: 'Shop', buttons }), {
    type: 'button',
    header: { type: 'image', image: { link } },
    body: { text: 'Sure?' },
    footer: { text: 'Shop' },
    action: { buttons: [{ id: 'Yes', title: 'Yes' }, buttons[1]].map((reply) => ({ type: 'reply', reply })) },
  })

  const rows = ['9:00', { id: '10', title: '10:00', description: 'Last one' }]
  const made = [{ id: '9:00', title: '9:00' }, rows[1]]
  t.strictSame(await sent('sendList', { header: 'Times', body: 'When?', button: 'Pick', rows }), {
    type: 'list',
    header: { type: 'text', text: 'Times' },
    body: { text: 'When?' },
    action: { button: 'Pick', sections: [{ rows: made }] },
  })
  const { action } = await sent('sendList', { body: 'When?', button: 'Pick', sections: [{ title: 'Today', rows }] })
  t.strictSame(action.sections, [{ title: 'Today', rows: made }])

  const common = { flow_message_version: '3', flow_cta: 'Open', flow_token: 'booking-7' }
  t.strictSame((await sent('sendFlow', { ...FLOW, screen: 'PICK', data: { a: 1 }, draft: true })).action, {
    name: 'flow',
    parameters: {
      ...common,
      flow_id: '7',
      flow_action: 'navigate',
      flow_action_payload: { screen: 'PICK', data: { a: 1 } },
      mode: 'draft',
    },
  })
  const byName = await sent('sendFlow', { ...FLOW, flowId: undefined, flowName: 'booking', action: 'data_exchange' })
  t.strictSame(byName.action.parameters, { ...common, flow_name: 'booking', flow_action: 'data_exchange' })
})

t.test('a mistake is named before the network', async (t) => {
  const { graph, client } = await startGraph(t)
  const cases = [
    ['sendButtons', { text: 'Hi', buttons: ['a'] }, 'content.text'],
    ['sendButtons', { body: 'Hi' }, 'content.buttons'],
    ['sendButtons', { body: 'Hi', buttons: [{ id: 'a', label: 'A' }] }, 'content.buttons[0].label'],
    ['sendButtons', { body: 'Hi', buttons: ['a', 'b', 'c', 'd'] }, 'interactive.action.buttons'],
    ['sendList', { body: 'Hi', button: 'Pick' }, 'content.rows'],
    ['sendList', { body: 'Hi', button: 'Pick', rows: ['a'], sections: [] }, 'content'],
    ['sendFlow', { ...FLOW, flowToken: undefined }, 'content.flowToken'],
    ['sendFlow', { ...FLOW, flowId: undefined }, 'interactive.action.parameters'],
    [
      'sendFlow',
      { ...FLOW, action: 'data_exchange', screen: 'A' },
      'interactive.action.parameters.flow_action_payload',
    ],
  ]
  for (const [method, content, field] of cases) {
    await t.rejects(client[method](TO, content), { code: 'PAIR_ERR_WHATSAPP_INVALID', field })
  }
  t.strictSame([graph.sends, graph.refusals], [[], []])
})

t.test('replyOf gives what the customer chose', async (t) => {
  const reply = (message) => replyOf(extractWebhookEvents(messagePayload({ from: TO, message }))[0])
  const interactive = (type, content) =>
    reply({ type: 'interactive', context: { id: 'wamid.1' }, interactive: { type, [type]: content } })
  const choice = { id: 'a', title: 'A', replyTo: 'wamid.1' }
  t.strictSame(interactive('button_reply', { id: 'a', title: 'A' }), { type: 'button', ...choice })
  t.strictSame(interactive('list_reply', { id: 'a', title: 'A' }), { type: 'list', ...choice })
  t.strictSame(reply({ type: 'button', button: { payload: 'a', text: 'A' } }), {
    type: 'template',
    ...choice,
    replyTo: null,
  })
  t.strictSame(
    interactive('nfm_reply', { response_json: '{"flow_token":"t","time":"9","card":12345678901234567890}' }),
    {
      type: 'flow',
      id: 't',
      data: { time: '9', card: '12345678901234567890' },
      replyTo: 'wamid.1',
    },
  )
  for (const none of [
    interactive('nfm_reply', { response_json: '{' }),
    interactive('button_reply', 7),
    reply({ type: 'interactive' }),
  ]) {
    t.equal(none, null)
  }
  const names = ['button-reply', 'list-reply', 'button', 'flow-reply', 'text-emoji', 'status-read', 'errors-only']
  t.strictSame(
    names.map((name) => replyOf(extractWebhookEvents(JSON.parse(fixture(`${name}.json`)))[0])?.type),
    ['button', 'list', 'template', 'flow', undefined, undefined, undefined],
  )
})
