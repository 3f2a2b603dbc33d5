import { combineSlices, configureStore } from '@reduxjs/toolkit'
import { useDispatch, useSelector } from 'react-redux'
import { baseApi } from './base-api.ts'
import { pendingSlice } from './issues/queries.ts'
import { selectionSlice } from './issues/selection.ts'

export const createStore = () =>
  configureStore({
    reducer: combineSlices(baseApi, pendingSlice, selectionSlice),
    middleware: (getDefault) => getDefault().concat(baseApi.middleware),
    // The default connects to the extension in production too.
    devTools: import.meta.env.DEV,
  })

type Store = ReturnType<typeof createStore>
export const useAppDispatch = useDispatch.withTypes<Store['dispatch']>()
export const useAppSelector =
  useSelector.withTypes<ReturnType<Store['getState']>>()
