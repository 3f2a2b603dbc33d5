export { Controls } from './Controls.tsx'
export * from './posts.ts'
