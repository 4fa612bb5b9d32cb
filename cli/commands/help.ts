import { fileURLToPath } from 'node:url'

/** The end of a command's help. Each line is a whole command, as a shell takes it. */
export function examples(...lines: readonly string[]): string {
  const title = lines.length === 1 ? 'Example:' : 'Examples:'
  return ['', title, ...lines.map((line) => `  ${line}`)].join('\n')
}

/** Product codes and times have a space in them, so a word too many is most often half of one. */
export function outputError(message: string, write: (text: string) => void): void {
  const advice = 'A value with a space in it needs quotes. --help has an example.\n'
  write(message.startsWith('error: too many arguments') ? message + advice : message)
}

/** Where a file of `examples/` is, in a checkout or wherever the package was installed. */
export function samplePath(name: string): string {
  return fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url))
}
