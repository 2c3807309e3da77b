const TOKEN = /'(?:[^']|'')*'|"((?:[^"]|"")*)"|`((?:[^`]|``)*)`|([\p{L}_][\p{L}\p{N}_$]*)(\s*\()?/gu

/** The columns that an SQL expression mentions, such as a check's. Strings and the names of functions do not count. */
export function columnsIn(expression: string, columns: readonly { name: string }[]): string[] {
  const found = new Set<string>()
  for (const [, quoted, backticked, bare, call] of expression.matchAll(TOKEN)) {
    const name = quoted?.replaceAll('""', '"') ?? backticked?.replaceAll('``', '`') ?? bare
    if (name === undefined || call) continue
    const column =
      columns.find((each) => each.name === name) ??
      columns.find((each) => each.name.toLowerCase() === name.toLowerCase())
    if (column) found.add(column.name)
  }
  return [...found]
}
