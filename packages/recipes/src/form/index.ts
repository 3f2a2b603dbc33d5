export { Controls } from './Controls.tsx'
export * from './products.ts'
