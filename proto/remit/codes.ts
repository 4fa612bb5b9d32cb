import { madeUpEic } from '../../core/members/eic.js'
import { AREAS } from '../../core/products/families.js'
import type { MarketSettings, RemitSettings } from '../../core/settings.js'
import { InputError } from '../input-error.js'

/** The schema takes fewer EICs than the check character does. */
export function isReportableEic(code: string): boolean {
  return /^\d\d[XYZTWV][\dA-Z-]{13}$/.test(code)
}

const MADE_UP: RemitSettings = {
  acerCode: 'SANDBOX00.EU',
  mic: 'XXXX',
  areas: { PVB: madeUpEic(1, 'Y'), TVB: madeUpEic(2, 'Y'), AVB: madeUpEic(3, 'Y') },
}

/**
 * The venue's own codes. A sandbox makes up those that it was not given.
 * @throws InputError that names each setting that a real market lacks.
 */
export function venueCodes(settings: Pick<MarketSettings, 'sandbox' | 'remit'>): RemitSettings {
  const { acerCode, mic, areas } = settings.remit
  if (settings.sandbox) {
    const given = Object.entries(areas).filter(([, code]) => code !== '')
    return {
      acerCode: acerCode || MADE_UP.acerCode,
      mic: mic || MADE_UP.mic,
      areas: { ...MADE_UP.areas, ...Object.fromEntries(given) },
    }
  }
  const missing = [
    ...(['acerCode', 'mic'] as const).filter((name) => settings.remit[name] === ''),
    ...AREAS.filter((area) => areas[area] === '').map((area) => `areas.${area}`),
  ].map((name) => `remit.${name}`)
  if (missing.length === 0) return settings.remit
  throw new InputError(
    `REMIT files need the venue's codes. Set ${missing.join(', ')} in the configuration, and restart the venue.`,
  )
}
