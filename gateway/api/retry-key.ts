/** What an `Idempotency-Key` may be. */
export const RETRY_KEY = /^[!-~]{1,128}$/
export const RETRY_KEY_RULE = '1 to 128 ASCII characters with no space'
