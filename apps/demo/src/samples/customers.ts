// Made-up customers and what they write. Their numbers are 555-01xx, which North America keeps for fiction.

const GIVEN_NAMES = 'Amara Luca Sofía Noah Priya Mateo Hana Omar Ingrid Kwame Chloé Ravi Elif Jonas Mei Tariq Zoë'
const FAMILY_NAMES =
  'Okafor Bianchi Reyes Lindqvist Nair Costa Sato Haddad Novak Mensah Dubois Kaya Weber Chen Walsh Silva Ivanov Park Moreau'
const AREA_CODES = ['202', '312', '415']

/** Names that put a layout to the test, by customer. WhatsApp does not always send one. */
const UNUSUAL_NAMES = new Map([
  [4, 'María de los Ángeles Fernández-Montenegro y Castillo de la Vega'],
  [6, null],
  [9, 'ليلى عبد الرحمن'],
  [14, '🌻 Sunny'],
])

/** The customer and the staff take turns, and the customer begins. */
const EXCHANGES = [
  [
    'Hi! Where is my order? I placed it on Tuesday.',
    'Send us your order number, and we will look it up for you right away.',
    'It is #ORDER',
    'Thank you. It left our warehouse this morning, and should reach you on Friday.',
    'Wonderful 🙏 Could you leave it with my neighbour if I am out?',
  ],
  ['Hello, when are you open?', 'We are open Monday to Friday, from 9:00 to 18:00.'],
  [
    'The blue jacket from order #ORDER is too small. How do I return it?',
    'Returns are free within 30 days. Shall we email you a label?',
    'Yes please. Do you have it in a medium?',
  ],
  [
    '[image] The box arrived like this',
    'We are sorry about that! Is anything inside damaged?',
    'One of the mugs is cracked',
    'A new one is on its way, at no charge. There is no need to send the old one back.',
  ],
  ['Buongiorno, spedite anche in Italia?', 'Sì, in tre o quattro giorni lavorativi.'],
  ['I was charged twice for order #ORDER. Can you check?'],
  ['Can I have an invoice for order #ORDER?', 'Of course. It is in your email now.'],
]

export interface SampleCustomer {
  contact: string
  name: string | null
  messages: { direction: 'in' | 'out'; text: string }[]
}

const pick = <Item>(items: Item[], index: number): Item => items[index % items.length] as Item

export function sampleCustomer(index: number): SampleCustomer {
  const name = `${pick(GIVEN_NAMES.split(' '), index)} ${pick(FAMILY_NAMES.split(' '), index)}`
  // A few regulars have more messages than one page holds.
  const visits = index % 50 === 2 ? 40 : 1 + (index % 2)
  const exchanges = Array.from({ length: visits }, (_, visit) => pick(EXCHANGES, index + visit)).reverse()
  return {
    contact: `1${pick(AREA_CODES, Math.floor(index / 100))}55501${String(index % 100).padStart(2, '0')}`,
    name: UNUSUAL_NAMES.has(index) ? (UNUSUAL_NAMES.get(index) ?? null) : name,
    messages: exchanges.flatMap((texts, visit) =>
      texts.map((text, turn) => ({
        direction: turn % 2 === 0 ? ('in' as const) : ('out' as const),
        text: text.replace('#ORDER', String(10_482 + index * 41 + visit)),
      })),
    ),
  }
}
