import { type ChildProcess, type SpawnOptions, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { waitFor } from './wait.js'

export interface RunningProcess {
  child: ChildProcess
  /** Resolves to the exit code, or `null` after a signal. */
  exited: Promise<number | null>
  /** All that it has printed, on both streams. */
  output(): string
  waitForOutput(pattern: RegExp): Promise<RegExpExecArray>
  stop(signal?: NodeJS.Signals): Promise<number | null>
}

const children = new Map<ChildProcess, NodeJS.Signals | number>()
const directories = new Set<string>()

// A failed test must leave neither a server nor its files behind.
process.once('exit', () => {
  for (const [child, signal] of children) child.kill(signal)
  for (const directory of directories) rmSync(directory, { recursive: true, force: true, maxRetries: 5 })
})

/** An empty directory outside the checkout, removed when the process ends. */
export function tempDirectory(label: string): string {
  const directory = mkdtempSync(join(tmpdir(), `pair-${label}-`))
  directories.add(directory)
  return directory
}

export function startProcess(command: string, args: string[], options: SpawnOptions = {}): RunningProcess {
  const env = { ...process.env, ...options.env }
  // tap puts its loaders into NODE_OPTIONS whatever `env` says. They slow a Node child down, and break tsc.
  const child = spawn('env', ['-u', 'NODE_OPTIONS', command, ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
    env,
  })
  const { killSignal = 'SIGKILL' } = options
  children.set(child, killSignal)
  let output = ''
  let ended = false
  for (const stream of [child.stdout, child.stderr]) {
    stream?.setEncoding('utf8').on('data', (text: string) => {
      output += text
    })
  }
  const exited = once(child, 'close').then(([code]): number | null => {
    children.delete(child)
    ended = true
    return code
  })
  return {
    child,
    exited,
    output: () => output,
    async waitForOutput(pattern) {
      await waitFor(`${command} to print ${pattern}`, () => ended || pattern.test(output))
      const match = pattern.exec(output)
      if (!match) throw new Error(`${command} ended before it printed ${pattern}:\n${output}`)
      return match
    },
    stop(signal) {
      child.kill(signal ?? killSignal)
      return exited
    },
  }
}

/** Runs a command to its end and returns what it printed. Throws with that output when it fails. */
export async function run(command: string, args: string[], options: SpawnOptions = {}): Promise<string> {
  const running = startProcess(command, args, options)
  const code = await running.exited
  if (code !== 0) throw new Error(`${command} ${args.join(' ')} exited with ${code}:\n${running.output()}`)
  return running.output()
}
