export * from './Controls.tsx'
export * from './payments.ts'
export * from './storage.ts'
