import {
  mayOverwrite,
  type NewSubscription,
  type PushDevice,
  type PushStore,
  type StoredSubscription,
} from './push-store.js'

interface Row extends NewSubscription {
  id: number
  createdAt: number
  lastSeenAt: number
  revokedAt: number | null
}

function toStored({ id, userId, endpoint, keys, revokedAt }: Row): StoredSubscription {
  return { id: String(id), userId, endpoint, keys: { ...keys }, revoked: revokedAt !== null }
}

function toDevice({ id, userAgent, createdAt, lastSeenAt }: Row): PushDevice {
  return { id: String(id), userAgent, createdAt: new Date(createdAt), lastSeenAt: new Date(lastSeenAt) }
}

function toFields({ endpoint, userId, keys, userAgent }: NewSubscription): Omit<Row, 'id' | 'createdAt'> {
  return { endpoint, userId, keys: { ...keys }, userAgent: userAgent ?? null, lastSeenAt: Date.now(), revokedAt: null }
}

/** Keeps subscriptions in this process, until it ends. For development and tests. */
export function createMemoryStore(): PushStore {
  const byEndpoint = new Map<string, Row>()
  /** In the order of ids. */
  const byId: Row[] = []
  /** Active rows, the most recently saved last. */
  const byUser = new Map<string | null, Set<Row>>()
  let lastId = 0

  function indexAfter(id: number): number {
    let [low, high] = [0, byId.length]
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((byId[middle] as Row).id <= id) low = middle + 1
      else high = middle
    }
    return low
  }

  function deactivate(row: Row): void {
    const rows = byUser.get(row.userId)
    if (rows?.delete(row) && rows.size === 0) byUser.delete(row.userId)
  }

  function removeRows(rows: Row[]): number {
    for (const row of rows) {
      deactivate(row)
      byEndpoint.delete(row.endpoint)
      byId.splice(indexAfter(row.id) - 1, 1)
    }
    return rows.length
  }

  function activate(row: Row): void {
    byEndpoint.set(row.endpoint, row)
    byUser.set(row.userId, (byUser.get(row.userId) ?? new Set<Row>()).add(row))
  }

  function overwrite(row: Row, subscription: NewSubscription): true {
    deactivate(row)
    byEndpoint.delete(row.endpoint)
    activate(Object.assign(row, toFields(subscription)))
    return true
  }

  const newestFirst = (userId: string): Row[] => [...(byUser.get(userId) ?? [])].reverse()

  return {
    async save(subscription) {
      const holder = byEndpoint.get(subscription.endpoint)
      if (holder) return mayOverwrite(toStored(holder), subscription) && overwrite(holder, subscription)
      const row = { id: ++lastId, createdAt: Date.now(), ...toFields(subscription) }
      byId.push(row)
      activate(row)
      return true
    },
    async replace(oldEndpoint, subscription) {
      const row = byEndpoint.get(oldEndpoint)
      const holder = byEndpoint.get(subscription.endpoint) ?? row
      return row !== undefined && holder === row && overwrite(row, subscription)
    },
    async find(endpoint) {
      const row = byEndpoint.get(endpoint)
      return row ? toStored(row) : null
    },
    async page({ after = '0', upTo, limit }) {
      const end = upTo === undefined ? byId.length : indexAfter(Number(upTo))
      const page: StoredSubscription[] = []
      for (let index = indexAfter(Number(after)); index < end && page.length < limit; index++) {
        const row = byId[index] as Row
        if (row.revokedAt === null) page.push(toStored(row))
      }
      return page
    },
    async revoke(endpoint) {
      const row = byEndpoint.get(endpoint)
      if (!row) return
      row.revokedAt ??= Date.now()
      deactivate(row)
    },
    async remove(endpoint, userId) {
      const row = byEndpoint.get(endpoint)
      if (row?.userId === userId) removeRows([row])
    },
    async removeDevice(userId, id) {
      const row = byId[indexAfter(Number(id)) - 1]
      return row?.userId === userId && String(row.id) === id && removeRows([row]) > 0
    },
    listByUser: async (userId) => newestFirst(userId).map(toStored),
    listByUsers: async (userIds) => [...new Set(userIds)].flatMap(newestFirst).map(toStored),
    listDevices: async (userId) => newestFirst(userId).map(toDevice),
    countAnonymous: async () => byUser.get(null)?.size ?? 0,
    removeUser: async (userId) => removeRows(byId.filter((row) => row.userId === userId)),
    purgeRevoked: async (before) => removeRows(byId.filter((row) => (row.revokedAt ?? Infinity) < before.getTime())),
  }
}
