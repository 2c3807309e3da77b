import { ApiError, TimeoutError } from '@pair/core/errors'
import type { FastifyRequest } from 'fastify'
import { OWNER } from '../errors.js'
import type { Resource } from '../resource/resource.js'

/** By what an operation was waiting for, the likely cause of its timeout. */
const CAUSES = {
  access: 'authorize or a scope function had not returned',
  connection:
    'no connection of the pool came free. Slow queries may hold them, or hooks that query through db and not trx',
  query: 'a query had not ended. It may lack an index, or wait for a lock or for a connection of the pool',
  hook: 'a hook had not returned. If it queries through db, it waits for a second connection; use trx',
  search: 'it was waiting behind other searches; see maxConcurrentSearches',
}

/** The time that one operation has. */
export class Deadline {
  waitingFor: keyof typeof CAUSES | 'commit' = 'access'
  #error: ApiError | undefined
  #controller: AbortController | undefined

  /** Runs `work`, and rejects with a 503 when the time is up. `work` then starts no further statement. */
  static run<T>(resource: Resource, request: FastifyRequest, work: (deadline: Deadline) => Promise<T>): Promise<T> {
    const deadline = new Deadline()
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => deadline.#expire(resource, request, reject), resource.settings.timeoutMs)
      work(deadline).then(
        (result) => {
          clearTimeout(timer)
          resolve(result)
        },
        (error) => {
          clearTimeout(timer)
          reject(error)
        },
      )
    })
  }

  /** Made when it is asked for, since a read needs none. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.#error) this.#controller.abort(this.#error)
    return this.#controller.signal
  }

  check(): void {
    if (this.#error) throw this.#error
  }

  #expire({ name, settings }: Resource, request: FastifyRequest, reject: (error: ApiError) => void): void {
    const { waitingFor } = this
    const subject = `${OWNER}: the resource ${name}: an operation took over ${settings.timeoutMs / 1000} s (timeoutSeconds)`
    const cause = new TimeoutError(waitingFor === 'commit' ? subject : `${subject}: ${CAUSES[waitingFor]}`)
    this.#error = new ApiError('SERVICE_UNAVAILABLE', {}, { cause })
    this.#controller?.abort(this.#error)
    // A 503 says that nothing was written, and a commit that is under way may still succeed.
    if (waitingFor === 'commit') return
    request.log.error(cause.message)
    reject(this.#error)
  }
}
