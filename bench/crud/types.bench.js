// How the time of tsc grows with the models. Each has a resource with a hook, and a route that calls it.
import { join } from 'node:path'
import { run, startDatabase } from '@pair/test-support'
import { ROOT } from '../../test/support/packages.js'
import { compile, createLinkedProject } from '../../test/support/project.js'
import { interleave, report, reportBar } from '../measure.js'

const { create } = await startDatabase(undefined, 'sqlite')

async function projectOf(count) {
  const each = (print) => Array.from({ length: count }, (_, n) => print(n, Math.max(n - 1, 0))).join('\n')
  const file = await create(
    each(
      (n, parent) =>
        `CREATE TABLE t${n} (id INTEGER PRIMARY KEY, tenant_id INT NOT NULL, parent_id INT REFERENCES t${parent}, name${n} TEXT NOT NULL, total REAL);`,
    ),
  )
  const project = createLinkedProject({
    'app.ts': `import pairCrud, { type Resources } from '@pair/crud'
      declare const app: import('fastify').FastifyInstance
      declare const db: import('kysely').Kysely<import('./types.js').DB>
      const resources = {${each(
        (n, parent) => `r${n}: {
          model: 't${n}', readable: ['id', 'name${n}', 'total'], writable: ['name${n}'], filterable: ['total'], scope: { tenantId: () => 1 },
          includes: { parent: 'r${parent}' },
          hooks: { async afterCreate({ row, trx }) { await trx.updateTable('t${n}').set({ total: row.name${n}.length }).execute() } },
        },`,
      )}} satisfies Resources
      type All = typeof resources
      declare module '@pair/crud' { interface CrudResources extends All {} }
      await app.register(pairCrud, { db, resources })
      ${each(
        (n, parent) => `app.get('/${n}', async (request) =>
          (await app.crud.resource('r${n}').all(request, { query: { filter: { total: '>1' }, include: 'parent' } }))[0]?.parent?.name${parent})`,
      )}`,
  })
  const command = join(ROOT, 'packages/openapi-schema/bin/pair-schema.js')
  await run(process.execPath, [command, '--url', file, '--types', join(project, 'types.d.ts')])
  return async () => {
    const start = performance.now()
    await compile(project, { noEmit: true })
    return performance.now() - start
  }
}

const ms = await interleave({ few: await projectOf(20), many: await projectOf(200) }, 3)
report('tsc on 20 models with resources', ms.few, 'ms')
report('tsc on 200 models with resources', ms.many, 'ms')
reportBar('200 models against 20', ms.many / ms.few, { atMost: 12 })
