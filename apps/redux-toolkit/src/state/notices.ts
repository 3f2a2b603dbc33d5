import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import { failureNotice, type Notice, UNDO_MS, undoNotice, withNotice } from '@state-lab/domain'
import type { AppThunk, StartListening } from './store.ts'
import { submit } from './tasks.ts'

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
    actionCreator: submit.pending,
    async effect({ meta: { arg: change } }, { dispatch, condition }) {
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
    actionCreator: submit.rejected,
    effect({ meta: { arg: change }, error }, { dispatch }) {
      dispatch(notify(failureNotice(change, error)))
    },
  })
}
