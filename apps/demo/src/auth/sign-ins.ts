import { createHmac, randomBytes } from 'node:crypto'
import type { PairUser } from '@pair/request'
import type { FastifyInstance } from 'fastify'
import type { Config } from '../config/config.js'
import { exclusively } from '../database/change-log.js'
import type { Database } from '../database/tables.js'

/** Everyone who knows the token is this one user. */
export const STAFF: PairUser = { id: 'staff' }

export const SIGN_IN_SECONDS = 30 * 86_400

/** The browsers that are signed in, and their push subscriptions. A sign-in is known by the secret in its cookie. */
export interface SignIns {
  /** Gives the secret. A browser that is signed in keeps its own, and with it its subscription. */
  start(current?: string): Promise<string>
  isActive(secret: string): Promise<boolean>
  end(secret: string): Promise<void>
  /** Ends those that have expired, or were made with another token. */
  endStale(): Promise<void>
  attachDevice(secret: string, deviceId: string): Promise<void>
  hasDevice(deviceId: string): Promise<boolean>
  /** Gives a sign-in to subscriptions that were stored without one, so that they end like any other. */
  adoptDevices(): Promise<void>
}

export function createSignIns(app: FastifyInstance, db: Database, { cookieKey, token }: Config): SignIns {
  // Only hashes are stored, so a copy of the database signs nobody in.
  const hashOf = (secret: string): string => createHmac('sha256', cookieKey).update(secret).digest('base64url')
  const tokenHash = hashOf(token)
  const signIns = db.selectFrom('sign_ins').select('id')
  const devices = db.selectFrom('sign_in_devices').select('device_id')
  const active = (): typeof signIns =>
    signIns.where('token_hash', '=', tokenHash).where('expires_at_ms', '>', Date.now())

  async function isActive(secret: string): Promise<boolean> {
    return (await active().where('id', '=', hashOf(secret)).executeTakeFirst()) !== undefined
  }

  async function start(current?: string): Promise<string> {
    const expiry = { expires_at_ms: Date.now() + SIGN_IN_SECONDS * 1000 }
    if (current && (await isActive(current))) {
      await db.updateTable('sign_ins').set(expiry).where('id', '=', hashOf(current)).execute()
      return current
    }
    const secret = randomBytes(32).toString('base64url')
    await db
      .insertInto('sign_ins')
      .values({ id: hashOf(secret), token_hash: tokenHash, ...expiry })
      .execute()
    return secret
  }

  /** Unsubscribes every device whose sign-in is gone. If a crash cuts it short, the next call finishes it. */
  async function removeDevices(): Promise<void> {
    for (const { device_id } of await devices.where('sign_in_id', 'not in', signIns).execute()) {
      await app.push.removeDevice(STAFF.id, device_id)
      await db.deleteFrom('sign_in_devices').where('device_id', '=', device_id).execute()
    }
  }

  async function end(ids: string[]): Promise<void> {
    if (ids.length > 0) await db.deleteFrom('sign_ins').where('id', 'in', ids).execute()
    await removeDevices()
  }

  function attachDevice(secret: string, deviceId: string): Promise<void> {
    return exclusively(db, async (transaction) => {
      await transaction.deleteFrom('sign_in_devices').where('device_id', '=', deviceId).execute()
      await transaction
        .insertInto('sign_in_devices')
        .values({ device_id: deviceId, sign_in_id: hashOf(secret) })
        .execute()
    })
  }

  async function hasDevice(deviceId: string): Promise<boolean> {
    return (await devices.where('device_id', '=', deviceId).executeTakeFirst()) !== undefined
  }

  return {
    start,
    isActive,
    attachDevice,
    hasDevice,
    end: (secret) => end([hashOf(secret)]),
    endStale: async () => end((await signIns.where('id', 'not in', active()).execute()).map(({ id }) => id)),
    async adoptDevices() {
      for (const { id } of await app.push.listDevices(STAFF.id)) {
        if (!(await hasDevice(id))) await attachDevice(await start(), id)
      }
    },
  }
}
