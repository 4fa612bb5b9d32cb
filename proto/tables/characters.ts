// What can be told about text from its characters alone.
import { quoted } from './messages.js'

const NOT_PLAIN = /[^\t -~]/
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g

/** Printable ASCII, which reads the same in every code page and needs no tidying. */
export function isPlain(text: string): boolean {
  return !NOT_PLAIN.test(text)
}

/** Makes text that looks the same be the same: one kind of space, one way to write an accent. */
export function tidy(text: string): string {
  return text
    .replace(INVISIBLE, '')
    .replace(/\p{Zs}/gu, ' ')
    .normalize()
}

/** A code such as an IBAN or an EIC, which people write in groups and in either case. */
export function asCode(text: string): string {
  return text.replaceAll(' ', '').toUpperCase()
}

/** The mark for a lost letter, or a small accented letter of UTF-8 once read as Windows-1252. */
const GARBLED = /\ufffd|Ã[¡-¿]/

/** What other code pages look like when read as Windows-1252, and Western text does not. */
const OTHER_CODE_PAGE = new RegExp(
  [
    // Bytes that it leaves unused, signs that no name has, and Turkish letters.
    '[\\x80-\\x9f¢¤¦§¨¬¯¶¸¼¾ˆ˜ƒ†‡‰‚„ðþýÐÞÝ]',
    // Another alphabet, or ideographs: letters with no plain one among them.
    '[À-ÿ]{3}|(?<![A-Za-z])[À-ÿ]{2}(?![A-Za-z])|[¡-ÿ]{4}|^[À-ÿŸ]$',
    // DOS, Macintosh and Central European letters, which come out as signs within a word.
    '[A-Za-z][¡£¥¿]|[£¥©®±²³¹½×÷€•…™‹›][a-zÀ-ÿ]|µ[A-Za-z]{3}|[a-z]{2}[ºª][a-z]|œ(?![iu])',
    '[A-Za-z][\\xa0–—][a-zÀ-ÿ’]|[a-z][\\xa0’] *$|[A-Za-z]{2}’(?!s\\b|t\\b)[a-z]',
    // Or as a letter in the wrong case.
    '[A-Z][à-öø-ÿ][A-Z]|[a-z][À-ÖØ-ÝŠŽŒŸ]|[A-Z][À-ÖØ-ÝŠŽŒŸ][a-z]',
  ].join('|'),
)

/**
 * Why `text` is probably not what its author wrote, if so. It is `guessed` if it was read as
 * Windows-1252 only because it is not UTF-8.
 */
export function characterFault(text: string, guessed: boolean): string | undefined {
  if (guessed && OTHER_CODE_PAGE.test(text)) {
    return `${quoted(text)} seems to be in neither UTF-8 nor Windows-1252; save the file as UTF-8`
  }
  if (!GARBLED.test(text)) return undefined
  return `${quoted(text)} has letters that a change of encoding garbled; type them again`
}
