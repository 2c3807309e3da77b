import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'

const COMMAND = fileURLToPath(new URL('../../bin/pair-schema.js', import.meta.url))

export async function pairSchema(args, env = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args], { env, timeout: 120_000 })
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')])
  return { code, stdout, stderr }
}
