import type { FastifyInstance } from 'fastify'
import type { Crud, CrudResource } from './crud.js'
import { refuseResource } from './errors.js'

type Entry = [name: string, resource: CrudResource]

const entriesByScope = new WeakMap<FastifyInstance, Entry[]>()

/** Adds resources to `app.crud`, which also has those of earlier registrations in this scope and around it. */
export function decorate(app: FastifyInstance, added: Entry[]): void {
  const known = entriesByScope.get(app)
  if (known) return void known.push(...added)

  const entries = [...added]
  entriesByScope.set(app, entries)
  const outer = app.hasDecorator('crud') ? app.crud : undefined
  const crud: Crud = {
    resource<Row extends object>(name: string): CrudResource<Row> {
      const [found, another] = entries.filter(([each]) => each === name)
      if (another) refuseResource(name, 'this scope has two of that name; register each in a scope of its own')
      if (found) return found[1] as unknown as CrudResource<Row>
      return outer?.resource(name) ?? refuseResource(name, 'no resource in this scope has that name')
    },
  }
  app.decorate('crud', crud)
}
