import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto'

/** One of OWASP's settings. Every hash has the same, so the time taken tells nothing of a login. */
const COST = { N: 2 ** 14, r: 8, p: 5 }
const PREFIX = '$scrypt$ln=14,r=8,p=5$'
const SALT_BYTES = 16
const KEY_BYTES = 32

/** A PHC string: the cost, then the salt and the key in base 64. */
export const PASSWORD_HASH = /^\$scrypt\$ln=14,r=8,p=5\$[A-Za-z\d+/]{22}\$[A-Za-z\d+/]{43}$/

/** Runs in Node's thread pool. */
function deriveKey(password: string, salt: Buffer): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    scrypt(password, salt, KEY_BYTES, COST, (error, key) => (error ? reject(error) : resolve(key)))
  })
}

function format(salt: Buffer, key: Buffer): string {
  return PREFIX + [salt, key].map((part) => part.toString('base64').replaceAll('=', '')).join('$')
}

/** 128 bits, in characters that no shell or settings file takes for anything else. */
export function randomPassword(): string {
  return randomBytes(16).toString('hex')
}

export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES)
  return format(salt, await deriveKey(password, salt))
}

/** With no hash it does the same work, and says no. */
export async function isPassword(password: string, hash: string | undefined): Promise<boolean> {
  const [salt, key] = (hash ?? format(randomBytes(SALT_BYTES), randomBytes(KEY_BYTES)))
    .slice(PREFIX.length)
    .split('$')
    .map((part) => Buffer.from(part, 'base64'))
  return timingSafeEqual(await deriveKey(password, salt), key) && hash !== undefined
}
