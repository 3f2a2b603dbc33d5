export {
  findApp,
  listApps,
  listClientApps,
  type App,
  type DataModel,
  type Library,
} from './apps.ts'
export { differenceRows, readDifferences, settlesLate, type Differences } from './differences.ts'
export { canRun } from './can-run.ts'
export { unknownChoice, UserError } from './errors.ts'
export { isTestFile, listFiles } from './files.ts'
export { stateLines } from './lines.ts'
export {
  appFiles,
  findMigration,
  findStep,
  listMigrations,
  stepFiles,
  type FileMap,
  type Migration,
  type Step,
  type TableRow,
} from './migrations.ts'
export {
  answersOf,
  recipeFiles,
  answersTo,
  findRecipe,
  listRecipes,
  requireAnswer,
  type Answer,
  type Recipe,
} from './recipes.ts'
export { findTopic, isRecipe, topicFiles, TOPICS, type Topic } from './topics.ts'
export { readManifest, workspaceRoot, workspaceSetting, type Manifest } from './workspace.ts'
