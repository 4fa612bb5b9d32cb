import { t } from './preferences.js'

export const ABSENT = '–'

/** Groups thousands with a thin space, which no language reads as a decimal mark. Never rounds. */
export function figure(value: string | number | null | undefined): string {
  if (value === null || value === undefined) return ABSENT
  const [whole, fraction] = String(value).split('.')
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, '\u202f')
  return fraction === undefined ? grouped : grouped + t('.', ',') + fraction
}

/** What was typed as a decimal, with either mark, in the form that the venue reads. */
export function typedDecimal(text: string): string {
  return text.trim().replace(',', '.')
}

const madrid = new Intl.DateTimeFormat('sv', {
  timeZone: 'Europe/Madrid',
  dateStyle: 'short',
  timeStyle: 'medium',
})

/** `2027-01-12 10:00:00` in Madrid, from the client's milliseconds or the API's text. */
export function dateAndTime(time: number | string | null | undefined): string {
  return time === null || time === undefined ? ABSENT : madrid.format(new Date(time))
}

export function clockTime(time: number | string | null | undefined): string {
  return dateAndTime(time).slice(-8)
}
