import type { JSX } from 'preact'
import { dateAndTime } from '../frame/format.js'
import { client } from '../frame/session.js'

const DAY_MS = 86_400_000

/** The market's date, some days from now. */
export function marketDay(daysAhead = 0): string {
  const today = dateAndTime(client.peek()?.time ?? Date.now()).slice(0, 10)
  return new Date(Date.parse(today) + daysAhead * DAY_MS).toISOString().slice(0, 10)
}

interface DayProps {
  readonly label: string
  readonly day: string
  readonly choose: (day: string) => void
}

export function DayPicker({ label, day, choose }: DayProps): JSX.Element {
  return (
    <label class="beside">
      {label}
      <input
        type="date"
        defaultValue={day}
        onChange={({ currentTarget: { value } }) => value && choose(value)}
      />
    </label>
  )
}
