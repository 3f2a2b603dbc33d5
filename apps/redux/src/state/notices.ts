import { type Notice, UNDO_MS, withNotice } from '@state-lab/domain'
import type { AppAction, AppThunk, State } from './store.ts'

const initialState: readonly Notice[] = []

export type NoticesAction =
  | { type: 'notices/notify'; notice: Notice }
  | { type: 'notices/dismissNotice'; id: string }

export function noticesReducer(notices = initialState, action: AppAction): readonly Notice[] {
  switch (action.type) {
    case 'notices/notify':
      return withNotice(notices, action.notice)
    case 'notices/dismissNotice':
      return notices.filter((notice) => notice.id !== action.id)
    default:
      return notices
  }
}

export const selectNotices = (state: State) => state.notices

// A thunk, because a reducer may not start a timer.
export const notify =
  (notice: Notice): AppThunk<void> =>
  (dispatch) => {
    dispatch({ type: 'notices/notify', notice })
    if (notice.kind === 'undo') setTimeout(dispatch, UNDO_MS, dismissNotice(notice.id))
  }

export const dismissNotice = (id: string): NoticesAction => ({ type: 'notices/dismissNotice', id })
