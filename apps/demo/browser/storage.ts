// What a reload must not lose. A browser may refuse storage, and then it lasts as long as the page.

type Area = 'localStorage' | 'sessionStorage'

export function load(area: Area, key: string): string | null {
  try {
    return window[area].getItem(key)
  } catch {
    return null
  }
}

export function save(area: Area, key: string, value: string): void {
  try {
    if (value) window[area].setItem(key, value)
    else window[area].removeItem(key)
  } catch {
    // Refused, or full.
  }
}

export function forgetAll(): void {
  try {
    localStorage.clear()
    sessionStorage.clear()
  } catch {
    // Refused, so it holds nothing.
  }
}
