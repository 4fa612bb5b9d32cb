import { formatDay } from '../../core/calendar/days.js'
import { type Area, AREAS } from '../../core/products/families.js'
import { formatMadridTime } from '../../proto/madrid-time.js'
import { Netting, type Notification } from '../../proto/reports/notifications.js'
import type { ReportJob } from './kinds.js'
import type { Output } from './output.js'
import { DailyTable, eicsIn, spotMovements } from './tables.js'

function tableOf(out: Output, area: Area): DailyTable<Notification> {
  return new DailyTable(out, `notifications-${area}`, {
    time: (row) => formatMadridTime(row.time),
    eic: (row) => row.eic,
    agent: (row) => row.agent,
    deliveryDay: (row) => formatDay(row.deliveryDay),
    area: (row) => row.area,
    term: (row) => row.term,
    energy: (row) => row.energy,
    side: (row) => row.side,
  })
}

/** A file for each area and delivery day, so that each can go to its own Technical Manager. */
export function writeNotifications(job: ReportJob): void {
  const { from, to } = job.days
  const nettings = new Map<string, Netting>()
  for (const movement of spotMovements(job)) {
    const { area, firstDelivery, lastDelivery } = movement.delivery
    for (let day = Math.max(from, firstDelivery); day <= Math.min(to, lastDelivery); day++) {
      const netting = nettings.get(`${area} ${day}`) ?? new Netting(area, day)
      nettings.set(`${area} ${day}`, netting)
      netting.add(movement, eicsIn(movement.reference))
    }
  }
  for (const area of AREAS) {
    const table = tableOf(job.out, area)
    for (let day = from; day <= to; day++) {
      for (const row of nettings.get(`${area} ${day}`)?.list() ?? []) table.add(day, row)
    }
    table.close()
  }
}
