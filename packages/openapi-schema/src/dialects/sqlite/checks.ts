// SQLite keeps checks only as the text of CREATE TABLE.
const TOKEN = new RegExp(
  [
    String.raw`--[^\n]*|/\*.*?(?:\*/|$)`,
    `'(?:[^']|'')*'|"(?:[^"]|"")*"|\`(?:[^\`]|\`\`)*\`|\\[[^\\]]*\\]`,
    String.raw`[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\w$\P{ASCII}]+|\S`,
  ].join('|'),
  'gisu',
)

export const NUMBER = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i

/** What a table's checks say of its columns, by their names in lower case. */
export interface Checks {
  choices: Map<string, string[]>
  json: Set<string>
  /** The expressions of the checks that have a name, by that name. */
  named: Map<string, string>
}

type Node = string | Node[]

export function unquote(token: string): string {
  const quote = token[0] as string
  if (quote === '[') return token.slice(1, -1)
  return `'"\``.includes(quote) ? token.slice(1, -1).replaceAll(quote + quote, quote) : token
}

/** Tokens, with an array for each pair of brackets. */
function parse(source: string): Node[] {
  const root: Node[] = []
  const open = [root]
  for (const [token] of source.matchAll(TOKEN)) {
    const current = open.at(-1) ?? root
    if (token === '(') open.push(current[current.push([]) - 1] as Node[])
    else if (token === ')') open.pop()
    else if (!/^(?:--|\/\*)/.test(token)) current.push(token)
  }
  return root
}

function is(node: Node | undefined, word: string): boolean {
  return typeof node === 'string' && node.toLowerCase() === word
}

function split(nodes: Node[], separator: string): Node[][] {
  const parts: Node[][] = [[]]
  for (const node of nodes) {
    if (is(node, separator)) parts.push([])
    else parts.at(-1)?.push(node)
  }
  return parts
}

function textOf(node: Node): string {
  return typeof node === 'string' ? node : `(${node.map(textOf).join(' ')})`
}

function nameOf(node: Node | undefined): string {
  return typeof node === 'string' ? unquote(node).toLowerCase() : ''
}

/** The constants of an IN list; `undefined` if it holds anything else. A NULL there lets every value pass. */
function constants(list: Node[]): string[] | undefined {
  const items = split(list, ',').map(([item, ...rest]) => (typeof item === 'string' && rest.length === 0 ? item : ''))
  return items.every((item) => /^['"]/.test(item) || NUMBER.test(item)) ? items.map(unquote) : undefined
}

function readCondition(nodes: Node[], checks: Checks, onlyFor?: string): void {
  const [first, second, third] = nodes
  const alternatives = split(nodes, 'or')
  const terms = split(nodes, 'and')
  if (alternatives.length > 1) {
    // `a IS NULL OR …` says nothing more about a than the rest does.
    const guard = alternatives.findIndex((part) => part.length === 3 && is(part[1], 'is') && is(part[2], 'null'))
    if (alternatives.length !== 2 || guard < 0 || onlyFor !== undefined) return
    readCondition(alternatives[1 - guard] ?? [], checks, nameOf(alternatives[guard]?.[0]))
  } else if (terms.length > 1) {
    if (nodes.some((node) => is(node, 'case') || is(node, 'between'))) return
    for (const term of terms) readCondition(term, checks, onlyFor)
  } else if (nodes.length === 1 && Array.isArray(first)) {
    readCondition(first, checks, onlyFor)
  } else if (nodes.length === 2 && is(first, 'json_valid') && second?.length === 1) {
    if ((onlyFor ?? nameOf(second[0])) === nameOf(second[0])) checks.json.add(nameOf(second[0]))
  } else if (nodes.length === 3 && is(second, 'in') && Array.isArray(third)) {
    const name = nameOf(first)
    const earlier = checks.choices.get(name)
    const members = constants(third)?.filter((member) => earlier?.includes(member) ?? true)
    if (members?.length && (onlyFor ?? name) === name) checks.choices.set(name, [...new Set(members)])
  }
}

export function parseChecks(createTable: string): Checks {
  const checks: Checks = { choices: new Map(), json: new Set(), named: new Map() }
  const body = /check/i.test(createTable) ? (parse(createTable).find((node) => Array.isArray(node)) ?? []) : []
  for (const [index, node] of body.entries()) {
    if (!Array.isArray(node) || !is(body[index - 1], 'check')) continue
    readCondition(node, checks)
    const name = body[index - 2]
    if (typeof name === 'string' && is(body[index - 3], 'constraint')) checks.named.set(unquote(name), textOf(node))
  }
  return checks
}
