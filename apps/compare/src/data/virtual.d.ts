// Made at build time by build/site-data.ts.

declare module 'virtual:catalog' {
  export const apps: import('./types.ts').AppInfo[]
  export const topics: import('@state-lab/catalog').Topic[]
}
