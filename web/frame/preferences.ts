import { effect, type Signal, signal } from '@preact/signals'
import { recall, remember } from './storage.js'

/** A choice that the browser remembers. */
function preference<Value extends string>(
  name: string,
  values: Value[],
  guess: Value,
): Signal<Value> {
  const key = `cierzo.${name}`
  const chosen = signal(values.find((value) => value === recall('localStorage', key)) ?? guess)
  effect(() => remember('localStorage', key, chosen.value))
  return chosen
}

const readsSpanish = navigator.language.startsWith('es')
const likesLight = matchMedia('(prefers-color-scheme: light)').matches

export const language = preference('language', ['en', 'es'], readsSpanish ? 'es' : 'en')
export const theme = preference('theme', ['dark', 'light'], likesLight ? 'light' : 'dark')

effect(() => {
  document.documentElement.lang = language.value
  document.documentElement.dataset.theme = theme.value
})

/** Both languages stand side by side, so neither can be forgotten. Call it while rendering. */
export function t(english: string, spanish: string): string {
  return language.value === 'es' ? spanish : english
}
