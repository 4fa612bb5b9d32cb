import { isIPv6 } from 'node:net'

export const LOOPBACK_NAMES = ['localhost', '127.0.0.1', '::1']

/** A request's headers. An absent one is undefined or empty. */
export interface SiteHeaders {
  readonly host?: string | undefined
  readonly origin?: string | undefined
}

function parseUrl(text: string): URL | undefined {
  return URL.canParse(text) ? new URL(text) : undefined
}

/** A host name or address as a URL writes it. */
export function urlHost(name: string): string {
  return parseUrl(`http://${isIPv6(name) ? `[${name}]` : name}`)?.hostname ?? name
}

/** Keeps other sites' pages from reaching the venue through a trader's browser. */
export class Sites {
  /** Where the venue's own pages come from, once it listens. */
  httpPort: number | undefined
  private readonly names: Set<string>

  constructor(
    hostNames: readonly string[],
    private readonly origins: readonly string[],
  ) {
    this.names = new Set([...LOOPBACK_NAMES, ...hostNames].map(urlHost))
  }

  /** Why the request must be refused, or nothing. Only browsers send an Origin. */
  refusal({ host = '', origin = '' }: SiteHeaders): string | undefined {
    const name = host.replace(/:\d+$/, '').toLowerCase()
    if (!this.names.has(name)) return "The Host header is not one of the venue's hostNames"
    if (origin === '' || this.origins.includes(origin) || this.isOwn(origin, host)) return undefined
    return "The page's origin is not one of the venue's origins"
  }

  private isOwn(origin: string, host: string): boolean {
    const url = parseUrl(origin)
    if (url?.origin !== origin || !this.names.has(url.hostname)) return false
    const port = Number(url.port || (url.protocol === 'https:' ? 443 : 80))
    return port === this.httpPort || url.host === host.toLowerCase()
  }
}
