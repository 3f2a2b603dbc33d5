export type { TaskApi, TaskListener } from './client.ts'
export { connectApi } from './connect.ts'
