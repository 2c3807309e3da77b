import fc from 'fast-check'
import t from 'tap'
import { matchIn, wordsOf } from '../dist/inbox/search.js'

const found = (text, search) => matchIn({ id: 1, text }, search).found

t.test('a word is found as a plain keyboard types it, and shown as it was written', async (t) => {
  const typed = {
    Łódź: 'lodz',
    Straße: 'strasse',
    Søren: 'soren',
    İpek: 'ipek',
    Işık: 'isik',
    'Zoe\u0308': 'ZOE',
    'l’été': "l'ete",
    ΟΔΌΣ: 'οδος',
    한글: '한글',
    '🙏': '🙏',
  }
  for (const [written, search] of Object.entries(typed)) t.equal(found(`😀 ﬁrst ${written} last`, search), written)
})

t.test('a long message is shown from just before the match', async (t) => {
  const text = 'The blue jacket from order 10482 is too small'
  t.strictSame(matchIn({ id: 7, text }, 'ada 10482'), {
    messageId: 7,
    before: '…from order ',
    found: '10482',
    after: ' is too small',
  })
})

t.test('any word of any text is found in it', async (t) => {
  const property = fc.property(
    fc.array(fc.string({ unit: 'grapheme' }), { minLength: 1 }),
    fc.nat(),
    (parts, index) => {
      const [text, search] = [parts.join(' '), parts[index % parts.length].replaceAll('\0', '')]
      fc.pre(wordsOf(search).length > 0)
      const { before, found, after } = matchIn({ id: 1, text }, search)
      return found !== '' && text.includes(before.replace(/^…/, '') + found + after)
    },
  )
  t.doesNotThrow(() => fc.assert(property, { seed: 27, numRuns: 500 }))
})
