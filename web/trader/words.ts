import type { OrderType, Phase, Side, Validity } from '../../proto/client/browser.js'
import { figure } from '../frame/format.js'
import { t } from '../frame/preferences.js'

export function sideWord(side: Side): string {
  return side === 'buy' ? t('Buy', 'Compra') : t('Sell', 'Venta')
}

export function typeWord(type: OrderType): string {
  return {
    simple: 'Simple',
    market: t('Market', 'De mercado'),
    fak: 'FAK',
    fok: 'FOK',
    aon: 'AON',
    iceberg: 'Iceberg',
    take: t('Take', 'Toma'),
  }[type]
}

export function validityWord(validity: Validity): string {
  return {
    session: t('Session', 'Sesión'),
    auction: t('Auction', 'Subasta'),
    extended: t('Extended', 'Extendida'),
  }[validity]
}

export function phaseWord(phase: Phase): string {
  return {
    UPC: t('Before the session', 'Antes de la sesión'),
    AUC: t('Auction call', 'Subasta abierta'),
    MAT: t('Auction matching', 'Casación de la subasta'),
    CON: t('Continuous trading', 'Mercado continuo'),
    INT: t('Interrupted', 'Sesión interrumpida'),
    FIN: t('Session finished', 'Sesión finalizada'),
  }[phase]
}

interface Terms {
  readonly side?: Side | undefined
  readonly quantity?: number | undefined
  readonly product?: string | undefined
  readonly price?: string | null | undefined
}

/** `Buy 10 GMES 2703 at 30.10`, less whatever is not known. */
export function termsInWords({ side, quantity, product, price }: Terms): string {
  const at = price && `${t('at', 'a')} ${figure(price)}`
  return [side && sideWord(side), quantity && figure(quantity), product, at]
    .filter(Boolean)
    .join(' ')
}
