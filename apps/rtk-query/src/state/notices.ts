import { createSlice, type PayloadAction } from '@reduxjs/toolkit'
import {
  failureNotice,
  type Notice,
  noticesOnSave,
  noticesOnSend,
  withNotice,
  withoutNotice,
} from '@state-lab/domain'
import { reasonIn } from './sync.ts'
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
        noticesOnSend(notices, meta.arg.originalArgs),
      )
      .addMatcher(writeSaved, (notices, { meta }) =>
        noticesOnSave(notices, meta.arg.originalArgs),
      )
      .addMatcher(writeFailed, (notices, { meta, payload }) =>
        withNotice(
          notices,
          failureNotice(meta.arg.originalArgs, reasonIn(payload)),
        ),
      )
  },
})

export const { noticeRaised, noticeDismissed } = noticesSlice.actions
