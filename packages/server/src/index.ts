export { type RunningServer, type ServerOptions, startServer } from './server.ts'
export { StartupError } from './errors.ts'
