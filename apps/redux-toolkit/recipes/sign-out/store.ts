import {
  combineSlices,
  configureStore,
  createAction,
  createAsyncThunk,
  createListenerMiddleware,
  createSlice,
  isAsyncThunkAction,
  isPending,
  type Middleware,
  type PayloadAction,
} from '@reduxjs/toolkit'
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

const DARK = 'redux-toolkit-dark'

export const load = createAsyncThunk('inbox/load', () => fetchMessages())
export const copy = createAsyncThunk('inbox/copy', copyMessage)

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
  initialState: {
    user: null as User | null,
    messages: [] as Message[],
    status: 'loading' as 'loading' | 'ready' | 'failed',
    notCopied: '',
    unreadOnly: false,
    draft: '',
  },
  reducers: {
    unreadToggled(state) {
      state.unreadOnly = !state.unreadOnly
    },
    drafted(state, { payload: draft }: PayloadAction<string>) {
      state.draft = draft
    },
  },
  extraReducers: (builder) =>
    builder
      .addCase(userChanged, (state, { payload }) => ({ ...state, ...payload }))
      .addAsyncThunk(load, {
        pending: (state) => ({ ...state, status: 'loading' }),
        fulfilled: (state, { payload: messages }) => ({
          ...state,
          messages,
          status: 'ready',
        }),
        rejected: (state) => ({ ...state, status: 'failed' }),
      })
      .addAsyncThunk(copy, {
        pending: (state) => ({ ...state, notCopied: '' }),
        fulfilled: (state, { payload }) => void state.messages.push(payload),
        rejected: (state, { meta }) => ({ ...state, notCopied: meta.arg }),
      }),
})

export const { darkChosen } = themeSlice.actions
export const { unreadToggled, drafted } = inboxSlice.actions

const slices = combineSlices(themeSlice, inboxSlice)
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

// A reset does not stop a thunk. This drops the result of any that an earlier
// user started, so no reducer has to check.
const pending = new Set<string>()
const dropLateReplies: Middleware = () => (next) => (action) => {
  if (userChanged.match(action)) pending.clear()
  if (!isAsyncThunkAction(action)) return next(action)
  const { requestId } = action.meta
  if (isPending(action)) pending.add(requestId)
  else if (!pending.delete(requestId)) return action
  return next(action)
}

export const store = configureStore({
  // A slice that is given no state starts again. Only what stays is named, so
  // a slice that you add later is reset too.
  reducer: (state: State | undefined, action) =>
    slices(
      state && userChanged.match(action) ? { dark: state.dark } : state,
      action,
    ),
  middleware: (getDefault) =>
    getDefault().prepend(listener.middleware).concat(dropLateReplies),
})

store.dispatch(userChanged(currentUser()))

// This listens for a change of user, so it also runs when another tab signs
// out.
onUserChange((user) => store.dispatch(userChanged(user)))

export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>()
export const useAppSelector = useSelector.withTypes<State>()
