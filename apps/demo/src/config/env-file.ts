import { existsSync, readFileSync } from 'node:fs'
import { parse } from 'dotenv'

/** Windows PowerShell and Notepad may save UTF-16. The decoder drops the byte-order mark. */
function decode(bytes: Buffer): string {
  const byMark: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' }
  return new TextDecoder(byMark[bytes.toString('hex', 0, 2)] ?? 'utf-8').decode(bytes)
}

/** The variables in a `.env` file, if there is one. A line that sets nothing is an error, not a silent default. */
export function readEnvFile(path: string): Record<string, string> {
  const variables: Record<string, string> = {}
  if (!existsSync(path)) return variables
  for (const [index, line] of decode(readFileSync(path))
    .split(/\r\n?|\n/)
    .entries()) {
    if (/^\s*(?:#|$)/.test(line)) continue
    const [name, value] = Object.entries(parse(line))[0] ?? []
    if (name === undefined || value === undefined) throw new Error(`${path}, line ${index + 1}: expected NAME=value`)
    variables[name.toUpperCase()] = value
  }
  return variables
}
