export { buildApp, buildProbed, type BuildOptions, type ProbedOptions } from './build/build.ts'
export { type RenderCounts, rendersPerAction, type RendersPerAction } from './renders/per-action.ts'
