// What `cierzo/client` exports on every platform, beside `Client`.
export type { Book, BookEvents } from './book.js'
export { CierzoError } from './error.js'
export type { ClientEvents } from './market-client.js'
export { fromThousandths, toThousandths } from './prices.js'
export type * from './types.js'
