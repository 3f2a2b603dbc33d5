import { pageUnsent } from '@state-lab/api/unsent'
import type { Notice, ShownNotice } from '@state-lab/domain'

export type NoticeProps = {
  /** The app's notices, through `noticesNow`. */
  notices: readonly ShownNotice[]
  /** Adds a notice: a failure that an earlier page stored, or text that lost its field. */
  onNotify: (notice: Notice) => void
  /** Dismiss was pressed, or the notice has run its course. */
  onDismiss: (id: string) => void
}

const listeners = new Set<() => void>()
let props: NoticeProps | undefined

/** Lets the rows' fields see the props of `NoticeStack`, so that no app has to pass them down. */
export const shownNotices = {
  publish(next: NoticeProps | undefined) {
    props = next
    listeners.forEach((listener) => listener())
  },
  subscribe: (listener: () => void) => {
    listeners.add(listener)
    return () => void listeners.delete(listener)
  },
  get: () => props?.notices ?? [],
  dismiss: (id: string) => props?.onDismiss(id),
  notify(notice: Notice) {
    if (props) props.onNotify(notice)
    // The whole page has gone, as on a change of route. The next one restores it.
    else if (notice.failed) pageUnsent()?.keep(notice.failed)
  },
}
