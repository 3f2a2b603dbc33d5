import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { failureNotice, type Notice, UNDO_MS, undoNotice, withNotice } from '@state-lab/domain'
import type { AppThunk, StartListening } from './store.ts'
import { sendChange, submit } from './tasks.ts'

const initialState: Notice[] = []

export const noticesSlice = createSlice({
  name: 'notices',
  initialState,
  reducers: {
    notify: (notices, { payload: notice }: PayloadAction<Notice>) => withNotice(notices, notice),
    dismissNotice: (notices, { payload: id }: PayloadAction<string>) =>
      notices.filter((notice) => notice.id !== id),
  },
  selectors: { selectNotices: (notices) => notices },
})

const { notify } = noticesSlice.actions
export const { dismissNotice } = noticesSlice.actions
export const { selectNotices } = noticesSlice.selectors

export const acceptNotice =
  (notice: Notice): AppThunk =>
  (dispatch) => {
    dispatch(dismissNotice(notice.id))
    return dispatch(submit(notice.offer))
  }

// A notice has a random id and may have a timer, so it is made by a listener and not by a reducer.
export function addNoticesListeners(startListening: StartListening) {
  startListening({
    matcher: sendChange.matchPending,
    async effect({ meta }, { dispatch, condition }) {
      const change = meta.arg.originalArgs
      if (change.type !== 'remove') return
      const { id } = dispatch(notify(undoNotice(change))).payload
      const dismissed = condition(
        (next) => dismissNotice.match(next) && next.payload === id,
        UNDO_MS,
      )
      if (!(await dismissed)) dispatch(dismissNotice(id))
    },
  })
  startListening({
    matcher: sendChange.matchRejected,
    effect({ meta, payload: reason }, { dispatch }) {
      dispatch(notify(failureNotice(meta.arg.originalArgs, reason)))
    },
  })
}
