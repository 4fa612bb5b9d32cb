/** Wraps an encoder, so that a message of the feed is encoded once for all its subscribers. */
export function encodeOnce<Message extends object, Encoded>(
  encode: (message: Message) => Encoded,
): (message: Message) => Encoded {
  const cache = new WeakMap<Message, Encoded>()
  return (message) => {
    const encoded = cache.get(message) ?? encode(message)
    cache.set(message, encoded)
    return encoded
  }
}
