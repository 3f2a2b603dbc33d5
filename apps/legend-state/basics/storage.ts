import {
  type Change,
  type ObservablePersistLocal,
  setAtPath,
} from '@legendapp/state'
import { cartStorage } from '@state-lab/shop'

/**
 * A plugin for lists of lines. The stock one throws if storage is blocked or
 * full, and trusts what it reads.
 */
export class CartStorage implements ObservablePersistLocal {
  getTable = (key: string) => JSON.parse(cartStorage.getItem(key) || '[]')

  set(key: string, changes: Change[]) {
    let lines = this.getTable(key)
    for (const { path, pathTypes, valueAtPath } of changes) {
      lines = setAtPath(lines, path, pathTypes, valueAtPath)
    }
    cartStorage.setItem(key, JSON.stringify(lines))
  }

  deleteTable = cartStorage.removeItem

  // Metadata serves remote sync, which a cart does not use.
  getMetadata = () => ({})
  setMetadata() {}
  deleteMetadata() {}
}
