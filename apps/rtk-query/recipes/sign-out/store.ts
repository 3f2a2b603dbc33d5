import {
  combineSlices,
  configureStore,
  createAction,
  createListenerMiddleware,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query/react'
import {
  copyMessage,
  currentUser,
  deviceStorage,
  fetchMessages,
  type Message,
  onUserChange,
  type User,
  userStorage,
} from '@state-lab/recipes/sign-out'
import { useDispatch, useSelector } from 'react-redux'

const DARK = 'rtk-query-dark'

const toResult = <Data>(request: Promise<Data>) =>
  request.then(
    (data) => ({ data }),
    (error) => ({ error: String(error) }),
  )

const api = createApi({
  baseQuery: fakeBaseQuery<string>(),
  tagTypes: ['Message'],
  endpoints: (build) => ({
    messages: build.query<Message[], void>({
      queryFn: (_arg, { signal }) => toResult(fetchMessages(signal)),
      providesTags: ['Message'],
    }),
    // Its failure is read from the hook, which goes with the user. A `catch` in
    // `onQueryStarted` would still run after sign-out.
    copy: build.mutation<Message, string>({
      queryFn: (subject) => toResult(copyMessage(subject)),
      invalidatesTags: ['Message'],
    }),
  }),
})

export const { useMessagesQuery, useCopyMutation } = api

const themeSlice = createSlice({
  name: 'dark',
  initialState: deviceStorage.getItem(DARK) === 'true',
  reducers: {
    darkChosen: (_dark, { payload }: PayloadAction<boolean>) => payload,
  },
})

const userChanged = createAction('userChanged', (user: User | null) => ({
  payload: { user, draft: userStorage(user).getItem('draft') ?? '' },
}))

const inboxSlice = createSlice({
  name: 'inbox',
  initialState: { user: null as User | null, unreadOnly: false, draft: '' },
  reducers: {
    unreadToggled(state) {
      state.unreadOnly = !state.unreadOnly
    },
    drafted(state, { payload: draft }: PayloadAction<string>) {
      state.draft = draft
    },
  },
  extraReducers: (builder) =>
    builder.addCase(userChanged, (state, { payload }) => ({
      ...state,
      ...payload,
    })),
})

export const { darkChosen } = themeSlice.actions
export const { unreadToggled, drafted } = inboxSlice.actions

const slices = combineSlices(api, themeSlice, inboxSlice)
type State = ReturnType<typeof slices>

// Each action stores only what it changed, or it would undo another tab's work.
const listener = createListenerMiddleware<State>()
listener.startListening({
  actionCreator: darkChosen,
  effect: ({ payload }) => deviceStorage.setItem(DARK, String(payload)),
})
listener.startListening({
  actionCreator: drafted,
  effect: ({ payload }, listenerApi) =>
    userStorage(listenerApi.getState().inbox.user).setItem('draft', payload),
})

export const store = configureStore({
  // A slice that is given no state starts again. Only what stays is named, so
  // a slice that you add later is reset too.
  reducer: (state: State | undefined, action) =>
    slices(
      state && userChanged.match(action) ? { dark: state.dark } : state,
      action,
    ),
  middleware: (getDefault) =>
    getDefault().prepend(listener.middleware).concat(api.middleware),
})

store.dispatch(userChanged(currentUser()))

// This listens for a change of user, so it also runs when another tab signs
// out.
onUserChange((user) => {
  store.dispatch(userChanged(user))
  // The middleware has requests and timers of its own, which this stops.
  store.dispatch(api.util.resetApiState())
})

export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
