import type { Target } from './target.js'

const USE_MARKET = "Run this in the market's directory, or give --market"
const UNKNOWN_AUTHORITY = [
  'SELF_SIGNED_CERT_IN_CHAIN',
  'DEPTH_ZERO_SELF_SIGNED_CERT',
  'UNABLE_TO_VERIFY_LEAF_SIGNATURE',
  'UNABLE_TO_GET_ISSUER_CERT_LOCALLY',
]

function likelyCause({ protocol }: URL, code: string): string | undefined {
  if (code === 'ECONNRESET' && protocol === 'http:') return `It may expect TLS. ${USE_MARKET}.`
  if (code === 'EPROTO') return 'It may not speak TLS. For a sandbox, give --url with http://.'
  if (UNKNOWN_AUTHORITY.includes(code)) return `${USE_MARKET} or --tls-ca.`
  return undefined
}

/** Node's own words for a mismatch over TLS do not tell a person what to do. */
export function unreachable({ url }: Target, error: NodeJS.ErrnoException): Error {
  const fault = `cannot reach a venue at ${url.origin}: ${error.message.trim()}`
  const advice = likelyCause(url, error.code ?? '')
  return new Error(advice === undefined ? fault : `${fault}\n${advice}`)
}

/** A venue never says which credential is wrong, and most are found without being named. */
export function credentialsTried({ login, passwordSource, tls }: Target): string {
  const password = passwordSource === undefined ? '' : `the password in ${passwordSource} and `
  const certificate = tls.cert === undefined ? 'no certificate' : 'a certificate'
  return `Tried as ${login}, with ${password}${certificate}. The venue's log has the cause.`
}
