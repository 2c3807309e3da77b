/** A body this small costs about as much as its key, which is kept in any case. */
const FREE_BYTES = 2048

/** Gives whether a caller may keep one more body of this size. A caller has `maxBytes` for each `windowMs`. */
export function createReplyQuota(maxBytes: number, windowMs: number): (caller: string, bytes: number) => boolean {
  // All windows are equally long, so the first of the map ends first.
  const windows = new Map<string, { bytes: number; endsAt: number }>()
  return (caller, bytes) => {
    if (bytes <= FREE_BYTES) return true
    const now = Date.now()
    for (const [name, { endsAt }] of windows) {
      if (endsAt > now) break
      windows.delete(name)
    }
    const window = windows.get(caller) ?? { bytes: 0, endsAt: now + windowMs }
    if (window.bytes + bytes > maxBytes) return false
    window.bytes += bytes
    windows.set(caller, window)
    return true
  }
}
