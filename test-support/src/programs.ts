import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

interface Program {
  commands: string[]
  setting: string
  install: string
  /** What `--version` must print, where another product installs the same command. */
  version?: RegExp
}

const PROGRAMS = {
  mysql: {
    commands: ['mysqld'],
    setting: 'PAIR_TEST_MYSQL',
    install: 'micromamba create -p .ci/tools/mysql -c conda-forge mysql-server=8.4',
    version: /Ver 8\.4\./,
  },
  mariadb: { commands: ['mariadbd'], setting: 'PAIR_TEST_MARIADB', install: 'apt-get install mariadb-server' },
  postgres: { commands: ['postgres'], setting: 'PAIR_TEST_POSTGRES', install: 'apt-get install postgresql' },
  redis: { commands: ['redis-server'], setting: 'PAIR_TEST_REDIS', install: 'apt-get install redis-server' },
  firefox: {
    commands: ['firefox-esr', 'firefox'],
    setting: 'PAIR_TEST_FIREFOX',
    install: 'apt-get install firefox-esr',
  },
  chromium: {
    commands: ['chromium', 'chromium-browser', 'google-chrome'],
    setting: 'PAIR_TEST_CHROMIUM',
    install: 'apt-get install chromium',
  },
  promtool: { commands: ['promtool'], setting: 'PAIR_TEST_PROMTOOL', install: 'apt-get install prometheus' },
} satisfies Record<string, Program>

export type ProgramName = keyof typeof PROGRAMS

// Debian keeps each version's server off the PATH.
const POSTGRES_ROOT = '/usr/lib/postgresql'
const POSTGRES_VERSIONS = existsSync(POSTGRES_ROOT) ? readdirSync(POSTGRES_ROOT).reverse() : []

const DIRECTORIES = [
  ...(process.env.PATH ?? '').split(delimiter),
  '/usr/sbin',
  ...POSTGRES_VERSIONS.map((version) => join(POSTGRES_ROOT, version, 'bin')),
  fileURLToPath(new URL('../../.ci/tools/mysql/bin', import.meta.url)),
]

export function findCommand(command: string, ...extraDirectories: string[]): string[] {
  return [...extraDirectories, ...DIRECTORIES].map((directory) => join(directory, command)).filter(existsSync)
}

function findProgram(name: ProgramName): string | undefined {
  const { commands, setting, version }: Program = PROGRAMS[name]
  const chosen = process.env[setting]
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} names ${chosen}, which does not exist`)
  if (chosen) return chosen
  return commands
    .flatMap((command) => findCommand(command))
    .find((path) => !version || version.test(String(spawnSync(path, ['--version']).stdout)))
}

function howToGet(name: ProgramName): string {
  return `${name} was not found: run "${PROGRAMS[name].install}", or set ${PROGRAMS[name].setting} to its path`
}

export function programPath(name: ProgramName): string {
  const path = findProgram(name)
  if (!path) throw new Error(howToGet(name))
  return path
}

/** Options for `t.test` that skip it when a program is missing. CI counts a skip as a failure. */
export function needs(...names: ProgramName[]): { skip: string | false } {
  const missing = names.filter((name) => !findProgram(name))
  return { skip: missing.length > 0 && missing.map(howToGet).join('; ') }
}
