import {
  combineSlices,
  configureStore,
  createListenerMiddleware,
  isAnyOf,
} from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import { selectionSlice } from './issues/selection.ts'
import { createIssue, issuesSlice, saveStatus } from './issues/store.ts'
import { fetchProjects, projectsSlice } from './projects/store.ts'

const reducer = combineSlices(projectsSlice, issuesSlice, selectionSlice)

// Other people change issues too, so the server has the last word on the
// counts.
const listeners = createListenerMiddleware()
listeners.startListening({
  matcher: isAnyOf(createIssue.fulfilled, saveStatus.settled),
  effect: (_action, { dispatch }) => void dispatch(fetchProjects()),
})

export const createStore = () =>
  configureStore({
    reducer,
    middleware: (getDefault) => getDefault().prepend(listeners.middleware),
    // The default connects to the extension in production too.
    devTools: import.meta.env.DEV,
  })

type Store = ReturnType<typeof createStore>
export const useAppDispatch = useDispatch.withTypes<Store['dispatch']>()
export const useAppSelector =
  useSelector.withTypes<ReturnType<Store['getState']>>()
