import { isTextField } from '../focus.ts'
import { firstRowInView } from './rows-in-view.ts'

/** Where a control is, noted while it is still on the page. */
export type Place = { control: HTMLElement; item: HTMLElement | null; byKeyboard: boolean }

type Scene = {
  page: HTMLElement
  /** The changes that removed the control. */
  records: MutationRecord[]
  beforeNotices: HTMLElement | undefined
}

const ROW_CONTROLS = ['[type="checkbox"]', '.icon-edit', '.icon-delete', 'select']

export const placeOf = (control: HTMLElement): Place => ({
  control,
  item: control.closest('.task, .notice'),
  byKeyboard: control.matches(':focus-visible'),
})

const find = (within: Element | null | undefined, selector: string) =>
  within?.querySelector<HTMLElement>(selector)

/** The closest sibling on one side of a removed element that is itself still on the page. */
function survivor(item: Node, records: MutationRecord[], side: 'nextSibling' | 'previousSibling') {
  const siblings = new Map<Node, Node | null>()
  for (const record of records) {
    for (const removed of record.removedNodes) siblings.set(removed, record[side])
  }
  let node: Node | null | undefined = item
  while (node && !node.isConnected) {
    const sibling = siblings.get(node)
    siblings.delete(node)
    node = sibling
  }
  return node instanceof HTMLElement ? node : undefined
}

const neighbourOf = (item: Node, records: MutationRecord[]) =>
  survivor(item, records, 'nextSibling') ?? survivor(item, records, 'previousSibling')

function inRow(row: HTMLElement | undefined, { control }: Place) {
  const kind = ROW_CONTROLS.find((selector) => control.matches(selector))
  const same = kind && find(row, kind)
  if (same) return same
  // The user may still be typing, and those keys must not work another task's controls.
  row?.setAttribute('tabindex', '-1')
  return row
}

function afterNotice(lost: Place, notice: Node, { page, records, beforeNotices }: Scene) {
  // The focus keeps Undo notices from expiring, which someone who only clicked would not want.
  const next = lost.byKeyboard && find(neighbourOf(notice, records), 'button')
  if (next) return next
  if (beforeNotices?.isConnected && !isTextField(beforeNotices)) return beforeNotices
  return find(firstRowInView(page), '.icon-edit')
}

function nearby(lost: Place, scene: Scene) {
  const { item } = lost
  if (!item) return find(scene.page, '.bulk input')
  if (item.matches('.notice')) return afterNotice(lost, item, scene)
  return inRow(neighbourOf(item, scene.records) ?? firstRowInView(scene.page), lost)
}

/** Never a text field, which would open a phone's keyboard and keep Ctrl+Z for itself. */
export function successorOf(lost: Place, scene: Scene) {
  const hasTasks = find(scene.page, '.bulk')
  return nearby(lost, scene) ?? find(scene.page, hasTasks ? '[aria-current]' : '.new-task button')
}
