import { waitFor } from '@pair/test-support'
import { textPayload } from '@pair/whatsapp/testing'
import { secondsAgo, TOKEN } from './demo.js'

const DAY = 86_400
const ZOE = '+44 20 7946 0001'

/** What must hold of conversations on every database. It needs an empty one. */
export async function inboxContract(t, demo) {
  const { call, receive, conversations } = demo
  const names = async (query) => (await conversations(new URLSearchParams(query))).map(({ name }) => name)
  const zoe = async () => (await conversations('search=442079460001'))[0]

  async function allPages(path) {
    const rows = []
    for (let cursor = ''; ; ) {
      const { data, meta } = (await call('GET', `${path}${cursor}`)).body
      rows.push(...data)
      if (meta.nextCursor === null) return rows
      cursor = `&cursor=${meta.nextCursor}`
    }
  }

  await t.test('a late webhook keeps its time, and a message without a name keeps the name', async (t) => {
    const [recently, late] = [secondsAgo(60), secondsAgo(DAY + 60)]
    await receive('Crème BRÛLÉE, 100% off_now [x]*', { from: ZOE, name: 'Zoë Éluard', timestamp: recently })
    await receive('Written yesterday', { from: ZOE, name: undefined, timestamp: late })
    const { name, lastMessageAt, windowClosesAt } = await zoe()
    t.equal(name, 'Zoë Éluard')
    t.equal(Date.parse(lastMessageAt), late * 1000)
    t.equal(Date.parse((await demo.allMessages()).at(-1).createdAt), late * 1000)
    t.equal(Date.parse(windowClosesAt), (recently + DAY) * 1000, 'the window is not shortened')

    const before = secondsAgo(0)
    const payload = textPayload({ from: '+39 333 000 0000', name: 'Luca', text: '100 off now' })
    payload.entry[0].changes[0].value.messages[0].timestamp = '99999999999999'
    t.equal(await demo.deliver(payload), 200)
    const seconds = Date.parse((await conversations())[0].lastMessageAt) / 1000
    t.ok(seconds >= before && seconds <= secondsAgo(0), 'a time in the future becomes the present')
  })

  await t.test('search by name, number and text', async (t) => {
    const hers = ['ZOË é', 'zoe\u0308', ' +44 (20) 7946-0001 ', '020 7946', 'brûlée', '0%', 'f_n', '[x]*', 'yesterday']
    hers.push('Zoe', 'Eluard, zoe', 'brulee CREME', 'creme zoe', 'Ｚｏｅ')
    for (const search of hers) t.strictSame(await names({ search }), ['Zoë Éluard'], search)
    for (const search of ['%%', '?', '!', '\\', "'", '\0', '😀', 'zoe luca', 'creme yesterday'])
      t.strictSame(await names({ search }), [], search)
    t.strictSame(await names({ search: 'OFF' }), ['Luca', 'Zoë Éluard'])

    const matches = async (search) => (await call('GET', `/api/conversations?search=${search}`)).body.matches
    const match = { messageId: 1, before: 'Crème ', found: 'BRÛLÉE', after: ', 100% off_now [x]*' }
    t.strictSame([await matches('zoe brulee'), await matches('zoe')], [{ [(await zoe()).id]: match }, {}])
  })

  await t.test('unread and needs-answer marks', async (t) => {
    const { id, lastMessageId, unreadCount } = await zoe()
    const mark = async (marks) => (await call('PATCH', `/api/conversations/${id}`, marks)).body
    t.equal(unreadCount, 2)
    t.equal((await mark({ readUpTo: lastMessageId - 1 })).unreadCount, 1)
    await mark({ readUpTo: 2_000_000 })
    t.equal((await mark({ readUpTo: 1 })).unreadCount, 0, 'a mark never moves back')
    t.strictSame(await names({ filter: 'unread' }), ['Luca'])
    t.strictSame(await names({ filter: 'needsAnswer' }), ['Luca', 'Zoë Éluard'])

    t.equal((await call('POST', `/api/conversations/${id}/replies`, { text: 'Hello' })).status, 201)
    await waitFor('the delivery', async () => (await demo.allMessages()).at(-1).status === 'delivered')
    t.strictSame(await names({ filter: 'needsAnswer' }), ['Luca'])
    await receive('Thanks', { from: ZOE, name: undefined })
    t.hasStrict(await zoe(), { unreadCount: 1, needsAnswer: true }, 'a mark covers no later message')
    t.equal((await mark({ doneUpTo: (await zoe()).lastMessageId })).needsAnswer, false)
  })

  await t.test('changes since a revision', async (t) => {
    const { revision } = (await call('GET', '/api/changes')).body
    await receive('News', { from: ZOE, name: undefined })
    await call('PATCH', '/api/faqs/1', { answer: 'Always' })
    await call('DELETE', '/api/faqs/2')
    const { body } = await call('GET', `/api/changes?after=${revision}`)
    t.strictSame(
      body.conversations.map(({ preview }) => preview),
      ['News'],
    )
    t.ok(body.messages.some(({ text }) => text === 'News'))
    t.notOk(body.messages.some(({ text }) => text === 'Thanks'))
    t.strictSame([body.faqs.map(({ answer }) => answer), body.deletedFaqIds], [['Always'], [2]])
    t.strictSame(body.counts, { unread: 2, needsAnswer: 2 })
    t.equal((await call('GET', '/api/changes?after=999999')).status, 410)
  })

  await t.test('a saved answer is not blank, and an edit of an older version is refused', async (t) => {
    const edit = (answer) =>
      call('PATCH', '/api/faqs/3', { answer }, { authorization: `Bearer ${TOKEN}`, 'if-match': '"1"' })
    t.strictSame([(await edit(' \n')).status, (await edit('A')).status, (await edit('B')).status], [400, 200, 412])
    t.hasStrict((await call('GET', '/api/faqs/3')).body, { answer: 'A', version: 2 })
  })

  await t.test('with more than 200 messages, all can be reached and a follower misses none', async (t) => {
    let { revision } = (await call('GET', '/api/changes')).body
    const followed = new Set()
    async function follow() {
      const { body } = await call('GET', `/api/changes?after=${revision}`)
      for (const { direction, text } of body?.messages ?? []) if (direction === 'in') followed.add(text)
      revision = body?.revision ?? revision
    }
    for (let round = 0; round < 21; round++) {
      const texts = Array.from({ length: 10 }, (_, index) => `${round}.${index}`)
      await Promise.all([...texts.map((text, index) => receive(text, { from: `+1202555010${index % 5}` })), follow()])
    }
    await follow()
    t.equal(followed.size, 210)

    const all = await allPages('/api/conversations?perPage=2')
    t.strictSame([all.length, new Set(all.map(({ id }) => id)).size, all.at(-1).name], [7, 7, 'Luca'])
    const thread = await allPages(`/api/conversations/${all[0].id}/messages?perPage=7`)
    t.strictSame([thread.length, new Set(thread.map(({ id }) => id)).size, all[0].unreadCount], [42, 42, 42])
    t.match((await allPages(`/api/conversations/${(await zoe()).id}/messages?perPage=2`)).at(-1).text, /^Crème/)
  })

  await t.test('bad input gets its 4xx in the envelope', async (t) => {
    const cases = [
      ['GET', '/api/conversations?filter=all', undefined, 'INVALID_FIELDS'],
      ['GET', '/api/conversations?cursor=1e30', undefined, 'INVALID_FIELDS'],
      ['GET', '/api/conversations?perPage=201', undefined, 'INVALID_FIELDS'],
      ['GET', '/api/conversations/999/messages', undefined, 'NOT_FOUND'],
      ['PATCH', '/api/conversations/1', { name: 'Someone else' }, 'INVALID_FIELDS'],
      ['PATCH', '/api/conversations/1', { readUpTo: -1 }, 'INVALID_FIELDS'],
      ['POST', '/api/conversations/1/template-replies', { name: 'nope', language: 'en_US' }, 'INVALID_FIELDS'],
      ['POST', '/api/conversations/1/template-replies', { name: 'follow_up', language: 'en_US' }, 'INVALID_FIELDS'],
      ['POST', '/api/messages/1/retries', undefined, 'CONFLICT'],
    ]
    for (const [method, path, body, code] of cases)
      t.equal((await call(method, path, body)).body.code, code, `${method} ${path}`)
  })
}
