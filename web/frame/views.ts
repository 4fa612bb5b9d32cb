import { computed, signal } from '@preact/signals'
import { BACK_OFFICE_VIEWS } from '../back-office/views.js'
import { OPERATOR_VIEWS } from '../operator/views.js'
import { PUBLIC_VIEWS } from '../public/views.js'
import { TRADER_VIEWS } from '../trader/views.js'
import { session } from './session.js'
import type { View } from './view.js'

const VIEWS = [...TRADER_VIEWS, ...BACK_OFFICE_VIEWS, ...OPERATOR_VIEWS, ...PUBLIC_VIEWS]

const fragment = signal(location.hash)
addEventListener('hashchange', () => (fragment.value = location.hash))

export const offeredViews = computed(() => {
  const role = session.value?.role
  return VIEWS.filter(({ roles }) => roles === 'public' || (role && roles.includes(role)))
})

export const currentView = computed(
  (): View | undefined =>
    offeredViews.value.find(({ id }) => `#${id}` === fragment.value) ?? offeredViews.value.at(0),
)

addEventListener('keydown', ({ altKey, ctrlKey, code, key, target }) => {
  if (!altKey || ctrlKey) return
  const digit = code.replace('Digit', '')
  // On some keyboards Alt with a digit types a sign, such as @ or #.
  const isTyping = key !== digit && target instanceof Element && target.matches('input, textarea')
  const view = offeredViews.value[Number(digit) - 1]
  if (view && !isTyping) location.hash = view.id
})
