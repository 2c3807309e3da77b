import { chownSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { freePort } from './ports.js'
import { run, tempDirectory } from './processes.js'
import { programPath } from './programs.js'
import { type SqlServer, startServer } from './server.js'

const NOBODY = { uid: 65_534, gid: 65_534 }

export async function startPostgres(): Promise<SqlServer> {
  const { Client } = await import('pg')
  const command = programPath('postgres')
  const directory = tempDirectory('postgres')
  const data = join(directory, 'data')
  const port = await freePort()
  // PostgreSQL refuses to run as root.
  const isRoot = process.getuid?.() === 0
  if (isRoot) chownSync(directory, NOBODY.uid, NOBODY.gid)
  const options = { cwd: directory, ...(isRoot && NOBODY) }

  const setUp = ['--username=postgres', '--auth=trust', '--encoding=UTF8', '--locale=C.UTF-8', '--no-sync']
  await run(join(dirname(command), 'initdb'), [...setUp, data], options)
  const args = ['-D', data, '-F', '-h', '127.0.0.1', '-p', String(port), '-k', directory]
  // SIGKILL would leave its backends running. SIGQUIT ends them too, and is as abrupt.
  const server = await startServer(command, args, port, /ready to accept connections/, {
    ...options,
    killSignal: 'SIGQUIT',
  })

  const urlOf = (database: string): string => `postgres://postgres@127.0.0.1:${port}/${database}`
  async function execute(database: string, statements: string): Promise<void> {
    const client = new Client(urlOf(database))
    await client.connect()
    await client.query(statements).finally(() => client.end())
  }
  let databases = 0
  return {
    ...server,
    async createDatabase(statements = '') {
      const database = `test_${++databases}`
      await execute('postgres', `CREATE DATABASE ${database}`)
      if (statements) await execute(database, statements)
      return urlOf(database)
    },
  }
}
