// Made at build time by build/site-data.ts.

declare module 'virtual:catalog' {
  export const apps: import('./types.ts').AppInfo[]
  export const topics: import('@state-lab/catalog').Topic[]
  export const pages: import('./types.ts').Page[]
  /** Whether the apps' figures come from anything less than a full run. */
  export const preliminary: boolean
  /** From REPOSITORY_URL. */
  export const repositoryUrl: string | null
}

declare module 'virtual:first-example' {
  export const lines: import('./types.ts').Line[]
}

declare module 'virtual:results' {
  export const results: import('@state-lab/bench/results').Results | null
  /** How the source differs from what those results measured. */
  export const changes: import('@state-lab/bench/results').Changes | null
}

declare module 'virtual:recipes' {
  export const recipes: import('./types.ts').RecipeInfo[]
}

declare module 'virtual:migrations' {
  export const migrations: import('./types.ts').MigrationInfo[]
}

declare module 'virtual:pairs' {
  export const pairs: import('./types.ts').PairInfo[]
}

declare module 'virtual:choices' {
  export const candidates: import('../choose/recommend.ts').Candidate[]
}

declare module 'virtual:server-results' {
  export const results: import('@state-lab/bench/server-results').ServerResults
  export const changes: import('@state-lab/bench/results').Changes
}
