// Shared by the page and the worker, which may be of different releases: fields may be added, never changed.

/** What the worker needs in order to subscribe again on its own. It holds no headers, as those may hold a token. */
export interface Memo {
  key: Uint8Array<ArrayBuffer>
  subscribeUrl: string
  credentials: RequestCredentials | undefined
  /** The subscription that the server was last told about. */
  known: { endpoint: string; auth: string } | undefined
}

const STORE = 'memos'

/** IndexedDB, because many workers delete every cache that they do not know. Failing here must not fail a subscribe. */
function withStore(use: (store: IDBObjectStore) => IDBRequest): Promise<Memo | undefined> {
  return new Promise<Memo | undefined>((resolve, reject) => {
    const opening = indexedDB.open('pair-push', 1)
    opening.onerror = reject
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE)
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, 'readwrite')
      const request = use(transaction.objectStore(STORE))
      transaction.oncomplete = () => resolve(request.result)
      transaction.onabort = reject
      opening.result.close()
    }
  }).catch(() => undefined)
}

export function readMemo({ scope }: ServiceWorkerRegistration): Promise<Memo | undefined> {
  return withStore((store) => store.get(scope))
}

export async function writeMemo({ scope }: ServiceWorkerRegistration, memo: Memo | undefined): Promise<void> {
  await withStore((store) => (memo ? store.put(memo, scope) : store.delete(scope)))
}
