import type { SpawnOptions } from 'node:child_process'
import { type RunningProcess, startProcess } from './processes.js'

export interface ThrowawayServer {
  port: number
  /** Keeps accepting connections but never answers. */
  freeze(): void
  thaw(): void
  /** Ends it at once, as a crash would. */
  stop(): Promise<void>
  /** Starts it again on the same port and files, stopping it first if it runs. */
  restart(): Promise<void>
}

export interface SqlServer extends ThrowawayServer {
  /** Makes an empty database with the server's default character set, runs `statements` in it, and returns its URL. */
  createDatabase(statements?: string): Promise<string>
}

export async function startServer(
  command: string,
  args: string[],
  port: number,
  ready: RegExp,
  options: SpawnOptions = {},
): Promise<ThrowawayServer> {
  let running: RunningProcess | undefined
  async function stop(): Promise<void> {
    await running?.stop()
  }
  async function restart(): Promise<void> {
    await stop()
    running = startProcess(command, args, options)
    await running.waitForOutput(ready)
  }
  await restart()
  return {
    port,
    stop,
    restart,
    freeze: () => running?.child.kill('SIGSTOP'),
    thaw: () => running?.child.kill('SIGCONT'),
  }
}
