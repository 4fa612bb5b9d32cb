import type { MessageEvent } from '../../../core/requests/events.js'
import type { Instant } from '../../../core/units.js'
import * as Tag from '../../../proto/fix/tags.js'
import type { FixWriter } from '../../../proto/fix/writer.js'

/** Text is latin1, so a message with any other character comes in UTF-8 as well. */
export function writeNews(writer: FixWriter, event: MessageEvent, time: Instant): void {
  const { text, toAll, agent } = event
  const encoded = /[\u0100-\uffff]/.test(text) ? Buffer.from(text).toString('latin1') : ''
  if (encoded !== '') writer.text(Tag.MessageEncoding, 'UTF-8')
  writer.timestamp(Tag.OrigTime, time)
  writer.text(Tag.Headline, `From the operator to ${toAll ? 'all agents' : agent}`)
  writer.integer(Tag.NoLinesOfText, 1).text(Tag.Text, text || ' ')
  if (encoded !== '') writer.integer(Tag.EncodedTextLen, encoded.length)
  writer.text(Tag.EncodedText, encoded)
}
