import { type KeyedReply, keyedWorkOf } from '@pair/core/claims'
import { ApiError, isApiError } from '@pair/core/errors'
import { unlessAborted } from '@pair/core/retries'
import { Database, isLockConflict } from '@pair/core/sql'
import { OWNER } from '../errors.js'
import type { HookContext, ResourceHooks } from '../options.js'
import type { Executor } from '../sql.js'
import { type Call, limitStatements, rethrow, type Session } from './execute.js'

export interface WriteCall<Result> extends Call {
  /** Set by a route whose reply follows from the result alone, so that the commit can record it under its key. */
  readonly replyOf?: ((result: Result) => KeyedReply) | undefined
}

export interface WriteSession extends Session {
  /** With the app's plugins, for hooks. */
  readonly trx: Executor
}

type HookValues<Name extends keyof ResourceHooks> = Omit<
  Parameters<Required<ResourceHooks>[Name]>[0],
  keyof HookContext
>

export async function runHook<Name extends keyof ResourceHooks>(
  { resource, request, deadline, trx }: WriteSession,
  name: Name,
  values: HookValues<Name>,
): Promise<void> {
  const { hooks } = resource.settings
  const hook: ((context: never) => unknown) | undefined = hooks[name]
  if (!hook) return
  deadline.check()
  deadline.waitingFor = 'hook'
  await hook.call(hooks, { request, trx, ...values } as never)
}

/** Runs `write` in the app's transaction, or else in a new one, which is run again after a lock conflict. */
export async function inTransaction<Result>(
  call: WriteCall<Result>,
  operation: 'delete' | undefined,
  write: (session: WriteSession) => Promise<Result>,
): Promise<Result> {
  const { resource, request, deadline, replyOf } = call
  const { database } = resource
  const { signal } = deadline
  const sessionIn = (trx: Executor): WriteSession => ({ ...call, trx, db: trx.withoutPlugins() })
  if (call.trx?.isTransaction) return write(sessionIn(call.trx))

  let refusal: ApiError | undefined
  let isWritten = false
  async function attempt(trx: Executor): Promise<Result> {
    const session = sessionIn(trx)
    isWritten = false
    try {
      await limitStatements(session)
      // After the rollback, Kysely refuses whatever an abandoned hook still sends through `trx`.
      const result = await unlessAborted(write(session), signal)
      deadline.waitingFor = 'commit'
      isWritten = true
      return result
    } catch (error) {
      if (isApiError(error)) refusal = error
      throw error
    }
  }

  deadline.waitingFor = 'connection'
  const keyed = replyOf && keyedWorkOf(request)
  try {
    if (keyed && (await keyed.isKeptIn(database)))
      return await keyed.transaction(database, attempt, { signal, replyOf })
    return await (call.trx ? new Database(call.trx, OWNER) : database).transaction(attempt, { signal })
  } catch (error) {
    // Where a trigger has ended SQLite's transaction, the rollback fails too.
    if (refusal) throw refusal
    if (isLockConflict(error)) throw new ApiError('SERVICE_UNAVAILABLE', {}, { cause: error })
    // A deferred constraint fails at the commit. An error of a hook's own query is not the client's.
    if (isWritten) rethrow(resource, error, operation)
    throw error
  }
}
