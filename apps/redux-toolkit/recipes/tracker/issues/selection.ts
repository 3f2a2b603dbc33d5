import { createSlice, type PayloadAction } from '@reduxjs/toolkit'

// Client state holds ids only, never copies of the issues.
export const selectionSlice = createSlice({
  name: 'selection',
  initialState: [] as string[],
  reducers: {
    toggled: (ids, { payload: id }: PayloadAction<string>) =>
      ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id],
  },
})

export const { toggled } = selectionSlice.actions
