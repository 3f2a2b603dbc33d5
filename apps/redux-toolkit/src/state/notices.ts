import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import {
  failureNotice,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import { writeFailed, writeSaved, writeSent } from './tasks.ts'

const initialState: readonly Notice[] = []

export const noticesSlice = createSlice({
  name: 'notices',
  initialState,
  reducers: {
    noticeRaised: (notices, { payload: notice }: PayloadAction<Notice>) =>
      withNotice(notices, notice),
    noticeDismissed: (notices, { payload: id }: PayloadAction<string>) =>
      withoutNotice(notices, id),
  },
  // A slice can respond to any action, so the tasks know nothing of notices.
  extraReducers: (builder) => {
    builder
      .addMatcher(writeSent, (notices, { meta }) =>
        noticesOnSend(notices, meta.arg),
      )
      .addMatcher(writeSaved, (notices, { meta }) =>
        noticesOnSave(notices, meta.arg),
      )
      .addMatcher(writeFailed, (notices, { meta, error }) =>
        withNotice(notices, failureNotice(meta.arg, error)),
      )
  },
})

export const { noticeRaised, noticeDismissed } = noticesSlice.actions
