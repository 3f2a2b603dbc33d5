export { buildApp, buildProbed, type BuildOptions, type ProbedOptions } from './build/build.ts'
