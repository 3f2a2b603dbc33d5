export { NetworkControls as Controls } from '../NetworkControls.tsx'
export * from './messages.ts'
export * from './session.ts'
export * from './storage.ts'
