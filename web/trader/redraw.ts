import { useEffect, useMemo, useState } from 'preact/hooks'
import type { Client } from '../../proto/client/browser.js'

const REREAD_MS = 300

/** A function that redraws the component at the next frame, however often it is called till then. */
export function useRedraw(): () => void {
  const [, setFrame] = useState(0)
  return useMemo(() => {
    let isDue = false
    return () => {
      if (isDue) return
      isDue = true
      requestAnimationFrame(() => {
        isDue = false
        setFrame((frame) => frame + 1)
      })
    }
  }, [])
}

/** Redraws the component when any of these happens to the client. */
export function useRedrawOn(client: Client, ...names: ('event' | 'product' | 'delisted')[]): void {
  const redraw = useRedraw()
  useEffect(() => {
    const stops = names.map((name) => client.on(name, redraw))
    redraw()
    return () => stops.forEach((stop) => stop())
  }, [client])
}

/** Rises soon after the agent's events, once for each burst: the cue to read the API again. */
export function useBursts(client: Client): number {
  const [bursts, setBursts] = useState(0)
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined
    const stop = client.on('event', () => {
      timer ??= setTimeout(() => {
        timer = undefined
        setBursts((count) => count + 1)
      }, REREAD_MS)
    })
    return () => {
      stop()
      clearTimeout(timer)
    }
  }, [client])
  return bursts
}
