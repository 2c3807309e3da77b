import type { NewSubscription, PushStore, StoredSubscription } from './push-store.js'

interface Row extends Omit<NewSubscription, 'userAgent'> {
  id: number
  revokedAt: number | null
}

function toStored({ id, userId, endpoint, keys, revokedAt }: Row): StoredSubscription {
  return { id: String(id), userId, endpoint, keys: { ...keys }, revoked: revokedAt !== null }
}

function mayOverwrite(row: Row, { userId, keys }: NewSubscription): boolean {
  const sameKeys = row.keys.p256dh === keys.p256dh && row.keys.auth === keys.auth
  return sameKeys || row.revokedAt !== null || (userId !== null && row.userId === userId)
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

  return {
    async save(subscription) {
      const { endpoint, userId, keys } = subscription
      let row = byEndpoint.get(endpoint)
      if (row && !mayOverwrite(row, subscription)) return false
      const fields = { endpoint, userId, keys: { ...keys }, revokedAt: null }
      if (row) {
        deactivate(row)
        Object.assign(row, fields)
      } else {
        row = { id: ++lastId, ...fields }
        byEndpoint.set(endpoint, row)
        byId.push(row)
      }
      byUser.set(userId, (byUser.get(userId) ?? new Set<Row>()).add(row))
      return true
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
    listByUser: async (userId) => [...(byUser.get(userId) ?? [])].reverse().map(toStored),
    countAnonymous: async () => byUser.get(null)?.size ?? 0,
    removeUser: async (userId) => removeRows(byId.filter((row) => row.userId === userId)),
    purgeRevoked: async (before) => removeRows(byId.filter((row) => (row.revokedAt ?? Infinity) < before.getTime())),
  }
}
