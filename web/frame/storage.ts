// A browser may refuse its storage. The page then works as usual, and only forgets more.

type Lasting = 'localStorage' | 'sessionStorage'

export function recall(where: Lasting, key: string): string | undefined {
  try {
    return window[where].getItem(key) ?? undefined
  } catch {
    return undefined
  }
}

export function remember(where: Lasting, key: string, value: string): void {
  try {
    window[where].setItem(key, value)
  } catch {
    // Nothing depends on it.
  }
}
