/** A user's mistake. Its message names the cause and is all that the user needs to see. */
export class InputError extends Error {
  override readonly name = 'InputError'
}
