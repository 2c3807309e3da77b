const ESCAPES: Record<string, string> = { 0: '\0', b: '\b', n: '\n', r: '\r', t: '\t', Z: '\x1a' }
const QUOTED = String.raw`'((?:[^'\\]|''|\\.)*)'`
const MEMBER = new RegExp(`x'([\\da-f]*)'|${QUOTED}`, 'gs')
const STRING = new RegExp(`^(_\\w+)?${QUOTED}$`, 's')
const NUMBER = /^(-?)\(?((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\)?$/i

function unescapeText(text: string): string {
  return text.replace(/''|\\(.)/gs, (_, character?: string) => (character ? (ESCAPES[character] ?? character) : "'"))
}

/** The members in `enum('a,b','it''s')` or `set(…)`. */
export function parseMembers(columnType: string): string[] {
  return [...columnType.matchAll(MEMBER)].map(([, hex, text = '']) =>
    hex === undefined ? unescapeText(text) : Buffer.from(hex, 'hex').toString(),
  )
}

/** The value of an SQL constant; `undefined` for any other expression. */
function parseConstant(expression: string): string | undefined {
  const number = NUMBER.exec(expression)
  if (number) return `${number[1]}${number[2]}`
  const [, charset, quoted] = STRING.exec(expression) ?? []
  if (quoted === undefined) return undefined
  const text = unescapeText(quoted)
  if (charset === undefined || /^\p{ASCII}*$/u.test(text)) return text
  // MySQL shows each byte of such a string as one character.
  const decoded = Buffer.from(text, 'latin1').toString()
  return charset.startsWith('_utf8') && Buffer.from(decoded).toString('latin1') === text ? decoded : undefined
}

/** Reads COLUMN_DEFAULT, where MariaDB writes SQL, and MySQL the bare value unless EXTRA calls it an expression. */
export function parseDefault(text: string, type: string, extra: string, isMariaDb: boolean): string | undefined {
  if (type === 'bit' && /^b'[01]+'$/.test(text)) return BigInt(`0b${text.slice(2, -1)}`).toString()
  if (isMariaDb) return parseConstant(text)
  return extra.includes('DEFAULT_GENERATED') ? parseConstant(text.replace(/\\(.)/gs, '$1')) : text
}
