import { sampleTasks } from '@state-lab/domain/samples'
import { useEffect, useRef } from 'react'
import { useScheme } from '../shell/theme.ts'
import { adjust } from '../shell/url.ts'
import type { Scenario } from './scenarios.ts'
import type { Settings } from './settings.ts'
import type { Broadcast } from './usePanes.ts'

/** The other client keeps to the top of the list, where its changes can be seen. */
const STREAMED_TASKS = 4

/** Time to take in the panes before a scenario changes them. */
const LEAD_IN_MS = 700

/** Keeps the panes in step with the controls. `send` is undefined until they have all loaded. */
export function useControls(settings: Settings, send: Broadcast | undefined) {
  const { tasks, latency, offline, fail, outlines, stream } = settings
  const theme = useScheme()

  useEffect(() => send?.({ type: 'outlines', shown: outlines }), [send, outlines])
  useEffect(() => send?.({ type: 'network', latency, online: !offline }), [send, latency, offline])
  useEffect(() => send?.({ type: 'failNextWrite', armed: fail }), [send, fail])
  useEffect(() => send?.({ type: 'theme', theme }), [send, theme])

  const changesSent = useRef(0)
  useEffect(() => {
    if (!send || stream === 0) return undefined
    const samples = sampleTasks(Math.min(tasks, STREAMED_TASKS))
    const timer = setInterval(() => {
      const turn = changesSent.current++
      const task = samples[turn % samples.length]
      if (!task) return
      const flipped = Math.floor(turn / samples.length) % 2 === 0
      send({ type: 'remoteChange', id: task.id, patch: { completed: task.completed !== flipped } })
    }, 1000 / stream)
    return () => clearInterval(timer)
  }, [send, stream, tasks])
}

export function useScenario(scenario: Scenario | undefined, send: Broadcast | undefined) {
  useEffect(() => {
    if (!scenario || !send) return undefined
    let timer = setTimeout(play, LEAD_IN_MS, 0)

    function play(index: number) {
      const step = scenario?.steps[index]
      if (!step) return
      if (step.type === 'act') send?.(step)
      if (step.type === 'set') adjust(step.controls)
      timer = setTimeout(play, step.type === 'pause' ? step.ms : 0, index + 1)
    }
    return () => clearTimeout(timer)
  }, [scenario, send])
}
