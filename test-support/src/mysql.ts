import { cpSync, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs'
import { userInfo } from 'node:os'
import { dirname, join } from 'node:path'
import { freePort } from './ports.js'
import { run, tempDirectory } from './processes.js'
import { findCommand, programPath } from './programs.js'
import { type SqlServer, startServer } from './server.js'

export const SQL_SERVERS = ['mysql', 'mariadb'] as const

// Survives SIGKILL of the server, which is all that a test can do to it.
const FAST_DISK = ['--innodb-flush-log-at-trx-commit=2', '--innodb-doublewrite=0', '--performance-schema=OFF']

const SMALL_LOG = '--innodb-redo-log-capacity=8M'

/** MySQL takes seconds to make an empty data directory, so that is done once for each build of it, and then copied. */
async function emptyMysqlData(command: string, args: string[]): Promise<string> {
  const cache = join(import.meta.dirname, '../node_modules/.cache')
  const template = join(cache, `mysql-${statSync(command).size}`)
  if (existsSync(template)) return template
  mkdirSync(cache, { recursive: true })
  const draft = `${template}-${process.pid}`
  await run(command, [...args, `--datadir=${draft}`, '--initialize-insecure'])
  // Another test may have been quicker.
  if (existsSync(template)) rmSync(draft, { recursive: true })
  else renameSync(draft, template)
  return template
}

export async function startSqlServer(name: (typeof SQL_SERVERS)[number]): Promise<SqlServer> {
  const { createConnection } = await import('mysql2/promise')
  const command = programPath(name)
  const directory = tempDirectory(name)
  const port = await freePort()
  const base = ['--no-defaults', `--user=${userInfo().username}`, `--datadir=${join(directory, 'data')}`]
  const args = [...base, ...FAST_DISK, '--bind-address=127.0.0.1', `--port=${port}`]
  args.push(`--socket=${join(directory, 's.sock')}`, `--pid-file=${join(directory, 'pid')}`, `--tmpdir=${directory}`)

  if (name === 'mysql') {
    const empty = await emptyMysqlData(command, [...base, ...FAST_DISK, SMALL_LOG])
    cpSync(empty, join(directory, 'data'), { recursive: true })
    args.push('--mysqlx=OFF', '--skip-log-bin')
  } else {
    const [installer = 'mariadb-install-db'] = findCommand('mariadb-install-db', dirname(command))
    await run(installer, [
      ...base,
      `--tmpdir=${directory}`,
      '--auth-root-authentication-method=normal',
      '--skip-test-db',
    ])
  }

  const server = await startServer(command, args, port, /ready for connections/)
  let databases = 0
  return {
    ...server,
    async createDatabase(statements = '') {
      const database = `test_${++databases}`
      const connection = await createConnection({ host: '127.0.0.1', port, user: 'root', multipleStatements: true })
      try {
        await connection.query(`CREATE DATABASE ${database}; USE ${database}; ${statements}`)
      } finally {
        await connection.end()
      }
      return `mysql://root@127.0.0.1:${port}/${database}`
    },
  }
}
