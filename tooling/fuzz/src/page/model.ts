import type { Differences } from '@state-lab/catalog'
import { type Filters, type Task, type TaskPatch, UNDO_MS, type View } from '@state-lab/domain'
import { among, leftOf, type Offer, offerOf } from './failures.ts'
import type { Message, Snapshot } from './server.ts'

// The specification, as plainly as it can be put. It shares no logic with the apps, and knows
// nothing of deltas, revisions or epochs: what is confirmed is the newest list it has heard of.

/** Steps happen at different times, so `createdAt` names a task before its id has been sent. */
export type Item = Omit<Task, 'id'>

type Intent = { type: 'add' | 'update' | 'remove'; items: Item[]; patch?: TaskPatch }

/** Changes are numbered from 1. A retried change keeps its number. */
export type Change = Intent & { number: number }

/** `wasNeedless` once the tasks have been as it would leave them. The page may then drop it. */
type Failure = { about: Change; cause: string | undefined; wasNeedless?: boolean }

/** `subject` is what its message names. */
export type Notice = Offer & { about: Change; subject: Item[]; cause?: string | undefined }

type State = {
  confirmed: Snapshot | undefined
  unanswered: Change[]
  /** `retrying` is a load after a failed one that the user did not ask for. */
  load: 'loading' | 'failed' | 'retrying' | 'ready'
  online: boolean
  filters: Filters
  view: View
}

/** How often the hard cases came up. They follow from several steps, so no step's count shows them. */
export type Races = { overlappingWrites: number; overtakenNews: number; reloads: number }

export type Model = ReturnType<typeof createModel>

/** Calls `onChange` at each state on the way that the screen may show. */
export function createModel(
  now: () => number,
  onChange: () => void,
  isStored: (number: number) => boolean,
  { skipsUnchanged, patchesCache }: Differences,
) {
  const state: State = {
    confirmed: undefined,
    unanswered: [],
    load: 'loading',
    online: true,
    filters: { search: '', status: 'all', sort: 'created' },
    view: 'list',
  }
  const races: Races = { overlappingWrites: 0, overtakenNews: 0, reloads: 0 }
  let failures: Failure[] = []
  let undos: { about: Change; until: number }[] = []
  let changeCount = 0
  let openLoads = 0
  /** Something has arrived while a write was unanswered, and a request is still open. */
  let overlapped = false
  /** An app that patches its cache has undone an overlapping write, and has yet to refetch. */
  let owesList = false

  /** The first promise: what the server has confirmed, plus the unanswered changes in order. */
  const items = () =>
    state.unanswered.reduce<readonly Item[]>(applied, state.confirmed?.tasks ?? [])

  const kept = () =>
    failures.filter(({ about, wasNeedless }) => !wasNeedless || isStored(about.number))

  const offerFor = ({ about }: Failure) =>
    offerOf(
      about,
      state.load === 'ready' ? items() : undefined,
      kept().flatMap((other) => (other.about.type === 'add' ? other.about.items : [])),
    )

  function set(next: Partial<State>) {
    Object.assign(state, next)
    for (const failure of failures) failure.wasNeedless ||= !offerFor(failure)
    onChange()
  }

  /** A newer change retires the failures that it overrides. */
  function override(newer: Change) {
    failures = failures.flatMap((failure) => {
      const about = leftOf(failure.about, newer)
      return about ? { ...failure, about } : []
    })
  }

  function dismiss({ number }: Change) {
    failures = failures.filter(({ about }) => about.number !== number)
    undos = undos.filter(({ about }) => about.number !== number)
  }

  function submit(change: Change) {
    if (state.unanswered.length > 0) races.overlappingWrites++
    overlapped ||= !state.confirmed
    override(change)
    if (change.type === 'remove') undos.push({ about: change, until: now() + UNDO_MS })
    set({ unanswered: [...state.unanswered, change] })
  }

  function make(intent: Intent) {
    const alters = (item: Item) =>
      JSON.stringify({ ...item, ...intent.patch }) !== JSON.stringify(item)
    const named = intent.patch && skipsUnchanged ? intent.items.filter(alters) : intent.items
    submit({ ...intent, items: named, number: ++changeCount })
  }

  const notices = (): Notice[] => [
    ...kept().flatMap((failure) => {
      const offer = offerFor(failure)
      const { items: subject } = offer?.button === 'Retry' ? offer.change : failure.about
      return offer ? { ...failure, ...offer, subject } : []
    }),
    ...undos
      .filter(({ until }) => until > now())
      .map(({ about }): Notice => {
        return { about, subject: about.items, button: 'Undo', change: { ...about, type: 'add' } }
      }),
  ]

  return {
    state: state as Readonly<State>,
    races,
    items,
    /** The `createdAt` of each task that is marked as unsaved. */
    unsaved: () => state.unanswered.flatMap((change) => change.items.map((one) => one.createdAt)),
    notices,
    /** Whether writes have overlapped with something, and have yet to settle. */
    isSettling: () => overlapped,
    /** Call it between steps, once the page has had time to ask for the list. */
    settle() {
      if (state.unanswered.length + openLoads === 0 && !owesList) overlapped = false
    },
    /** A field shows its text that failed to save, unless another has been saved since. */
    textOf(item: Item, field: 'description' | 'assignee') {
      const failed = notices().findLast(
        ({ button, change: { items: edited, patch = {} } }) =>
          button === 'Retry' && field in patch && among(edited, item),
      )
      return (failed?.change.patch ?? item)[field] ?? ''
    },

    make,
    dismiss({ about }: Notice) {
      dismiss(about)
      set({})
    },
    accept({ about, button, change }: Notice) {
      dismiss(about)
      if (button === 'Retry') submit(change)
      else make(change)
    },
    filter: (patch: Partial<Filters>) => set({ filters: { ...state.filters, ...patch } }),
    setView: (view: View) => set({ view }),
    retryLoad: () => set({ load: 'loading' }),

    hear({ snapshot }: Message, isReply = false) {
      const known = state.confirmed?.order ?? -1
      overlapped ||= state.unanswered.length > 0 && !isReply
      if (snapshot.order > known) set({ confirmed: snapshot, load: 'ready' })
      if (snapshot.order < known) races.overtakenNews++
    },
    endWrite(failure?: { cause: string | undefined }) {
      const [about, ...unanswered] = state.unanswered
      if (about) override(about)
      if (about && failure) {
        dismiss(about)
        failures.push({ about, ...failure })
      }
      overlapped ||= unanswered.length > 0
      owesList ||= Boolean(patchesCache && failure && overlapped && state.confirmed)
      set({ unanswered })
    },
    startLoad() {
      openLoads++
      if (state.confirmed) races.reloads++
      if (state.load === 'failed') set({ load: 'retrying' })
    },
    endLoad(failed: boolean) {
      openLoads--
      owesList &&= failed
      if (!state.confirmed) set({ load: openLoads > 0 ? 'retrying' : 'failed' })
    },
    setOnline: (online: boolean) => set({ online }),
  }
}

function applied(items: readonly Item[], change: Change): readonly Item[] {
  switch (change.type) {
    case 'add':
      return [...items, ...change.items.filter((item) => !among(items, item))]
    case 'update':
      return items.map((item) => (among(change.items, item) ? { ...item, ...change.patch } : item))
    case 'remove':
      return items.filter((item) => !among(change.items, item))
  }
}
