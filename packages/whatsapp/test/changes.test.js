import { extractWebhookEvents, isChange, windowClosesAt } from '@pair/whatsapp'
import { changePayload, messagePayload, preferencePayload, statusPayload, textPayload } from '@pair/whatsapp/testing'
import t from 'tap'
import { change, fixture } from './support/webhook.js'

const from = '12025550142'
const eventOf = (payload) => extractWebhookEvents(payload)[0]

t.test('isChange knows each typed change, and they stay raw events', async (t) => {
  const payloads = {
    message_template_status_update: JSON.parse(fixture('template-status-update.json')),
    message_template_quality_update: changePayload({ field: 'message_template_quality_update' }),
    user_preferences: preferencePayload({ from, value: 'stop' }),
    phone_number_quality_update: changePayload({ field: 'phone_number_quality_update' }),
  }
  const fields = Object.keys(payloads)
  for (const [field, payload] of Object.entries(payloads)) {
    const event = eventOf(payload)
    t.equal(event.event, 'raw')
    t.strictSame(
      fields.filter((each) => isChange(event, each)),
      [field],
    )
    t.equal(isChange(eventOf(change(null, { field })), field), false)
  }
  t.equal(isChange(eventOf(change({}, { field: 'user_preferences' })), 'user_preferences'), false)
})

t.test("the test kit's changes have Meta's shape", async (t) => {
  t.strictSame(eventOf(preferencePayload({ from: 'US.7', value: 'resume', timestamp: 5 })).value.user_preferences, [
    {
      user_id: 'US.7',
      detail: 'User requested to resume marketing messages',
      category: 'marketing_messages',
      value: 'resume',
      timestamp: 5,
    },
  ])
  t.strictSame(eventOf(changePayload({ field: 'phone_number_quality_update', value: { event: 'UNFLAGGED' } })).value, {
    display_phone_number: '15550001000',
    event: 'UNFLAGGED',
    current_limit: 'TIER_250',
  })
  const { entry_id, change_field, value } = eventOf(
    changePayload({ field: 'security', value: { a: 1 }, accountId: '7' }),
  )
  t.strictSame([entry_id, change_field, value], ['7', 'security', { a: 1 }])
})

t.test('the window closes 24 hours after the customer wrote, and only their messages open it', async (t) => {
  const timestamp = Date.parse('2030-03-04T09:30:00Z') / 1000
  t.equal(
    windowClosesAt(eventOf(textPayload({ from, text: 'Hi', timestamp }))).toISOString(),
    '2030-03-05T09:30:00.000Z',
  )
  const others = [
    statusPayload({ messageId: 'a', recipient: from, status: 'read' }),
    messagePayload({ from, message: { type: 'system', system: {} } }),
    preferencePayload({ from, value: 'stop' }),
    ...[undefined, 'soon', '1e99'].map((time) => change({ messages: [{ type: 'text', timestamp: time }] })),
  ]
  for (const payload of others) t.equal(windowClosesAt(eventOf(payload)), null)
})
