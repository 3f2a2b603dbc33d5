export * from './preferences.ts'
export * from './url.ts'
