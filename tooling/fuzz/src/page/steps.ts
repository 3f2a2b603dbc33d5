import { CONTROL_STEPS, NOTICE_STEPS } from './control-steps.ts'
import { EDIT_STEPS } from './edit-steps.ts'
import { BROWSER_STEPS, NETWORK_STEPS } from './network-steps.ts'
import { OTHER_CLIENT_STEPS } from './other-client-steps.ts'

export const STEPS = {
  ...EDIT_STEPS,
  ...NOTICE_STEPS,
  ...CONTROL_STEPS,
  ...OTHER_CLIENT_STEPS,
  ...NETWORK_STEPS,
  ...BROWSER_STEPS,
}

export type Kind = keyof typeof STEPS

export const isKind = (name: string): name is Kind => Object.hasOwn(STEPS, name)

/** Whether the step acts on a row or a notice, and so needs to know what the screen shows. */
export const isByUser = (kind: Kind) => kind in EDIT_STEPS || kind in NOTICE_STEPS

export const KINDS = Object.keys(STEPS).filter(isKind)

/** Plain data, drawn without knowing the state. A step that cannot happen is passed over. */
export type Step = { kind: Kind; target: number; variant: number }

export const step = (kind: Kind, target = 0, variant = 0): Step => ({ kind, target, variant })
