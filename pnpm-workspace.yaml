packages:
  - apps/*
  - packages/*
  - tooling/*

# Any `pnpm <script>` installs first, so a fresh clone needs no set-up step.
verifyDepsBeforeRun: install

# `npx pnpm` fetches the latest pnpm. Run that one: switching to the version in `packageManager`
# fails on a registry that serves no signatures, as many mirrors do.
pmOnFail: warn

# The `node` package gives every script Node 24, whatever the machine has.
allowBuilds:
  node: true

# Next's image optimiser. No app has an image.
overrides:
  next>sharp: '-'

catalog:
  '@axe-core/playwright': 4.14.1
  '@clack/prompts': 1.9.0
  '@codemirror/commands': 6.11.2
  '@codemirror/lang-javascript': 6.2.5
  '@codemirror/language': 6.13.1
  '@codemirror/state': 6.7.6
  '@codemirror/view': 6.44.5
  '@effector/redux-devtools-adapter': 0.2.0
  '@hono/node-server': 2.1.13
  '@jridgewell/trace-mapping': 0.3.31
  '@legendapp/state': 2.1.15
  '@lezer/highlight': 1.2.5
  '@mswjs/interceptors': 0.45.16
  '@nanostores/logger': 1.1.0
  '@nanostores/persistent': 1.3.5
  '@nanostores/react': 2.0.1
  '@playwright/test': 1.66.1
  '@preact/signals-react': 3.12.0
  '@reduxjs/toolkit': 2.16.0
  '@sinonjs/fake-timers': 15.5.0
  '@sparticuz/chromium': 158.0.1
  '@statelyai/inspect': 0.7.2
  '@tanstack/react-db': 0.5.11
  '@tanstack/react-query': 5.108.9
  '@tanstack/react-query-devtools': 5.108.9
  '@tanstack/react-virtual': 3.15.4
  '@testing-library/dom': 10.4.2
  '@testing-library/jest-dom': 8.0.0
  '@testing-library/react': 16.3.3
  '@testing-library/user-event': 14.6.15
  '@types/chai': 5.2.3
  '@types/node': 24.19.5
  '@types/react': 19.3.4
  '@types/react-dom': 19.3.0
  '@types/ws': 8.18.2
  '@vitejs/plugin-react': 6.3.1
  '@vitest/expect': 5.1.2
  '@vitest/spy': 5.1.2
  '@xstate/react': 6.1.0
  chai: 6.3.0
  diff: 9.0.0
  effector: 23.4.4
  effector-react: 23.3.0
  effector-storage: 8.0.0
  fast-check: 5.0.1
  fast-string-width: 3.0.2
  fflate: 0.8.4
  happy-dom: 21.0.4
  hono: 5.0.3
  immer: 11.2.15
  jotai: 3.0.2
  jotai-family: 1.1.0
  jotai-history: 0.6.0
  ky: 2.2.0
  mobx: 7.1.8
  mobx-react-lite: 5.1.4
  modern-tar: 0.8.7
  msw: 3.0.13
  nanostores: 1.5.5
  next: 16.5.2
  oxc-transform-react: 0.156.0
  oxfmt: 0.83.0
  puppeteer-core: 26.3.0
  react: 19.3.1
  react-dom: 19.3.1
  react-error-boundary: 6.1.7
  react-redux: 9.3.1
  react-router: 8.5.5
  recoil: 0.7.7
  redux: 5.0.1
  redux-persist: 6.0.0
  redux-remember: 6.0.2
  redux-saga: 1.5.1
  redux-thunk: 3.1.0
  redux-undo: 1.1.1
  reselect: 5.3.0
  rolldown: 1.5.1
  shiki: 4.6.1
  sirv: 3.0.2
  sonner: 2.0.8
  sucrase: 3.35.1
  swr: 2.5.1
  tinyexec: 1.5.1
  valibot: 1.6.0
  valtio: 2.3.2
  vite: 8.4.4
  vitest: 5.1.2
  ws: 8.23.4
  xstate: 5.33.4
  zundo: 2.3.0
  zustand: 5.1.0

patchedDependencies:
  recoil@0.7.7: patches/recoil@0.7.7.patch

# Declined, so that installs do not ask about it.
permissions:
  '@reduxjs/toolkit':
    skills: false
  '@tanstack/react-db':
    skills: false
