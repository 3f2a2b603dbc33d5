import { type Notice, UNDO_MS, withNotice } from '@state-lab/domain'
import { assign, enqueueActions, sendParent, setup, stopChild } from 'xstate'

/** One runs for each offer to undo. Stopping it cancels its timer. */
const offerMachine = setup({ delays: { undoWindow: UNDO_MS } }).createMachine({
  initial: 'open',
  states: {
    open: { after: { undoWindow: 'expired' } },
    expired: { entry: sendParent(({ self }) => ({ type: 'dismissNotice', id: self.id })) },
  },
})

type Event = { type: 'notify'; notice: Notice } | { type: 'dismissNotice'; id: string }

export const noticesMachine = setup({
  types: {} as { context: { notices: readonly Notice[] }; events: Event },
  actors: { offer: offerMachine },
}).createMachine({
  id: 'notices',
  context: { notices: [] },
  on: {
    notify: {
      actions: enqueueActions(({ context, event: { notice }, enqueue }) => {
        enqueue.assign({ notices: withNotice(context.notices, notice) })
        if (notice.kind === 'undo') enqueue.spawnChild('offer', { id: notice.id })
      }),
    },
    dismissNotice: {
      actions: [
        assign({
          notices: ({ context, event }) =>
            context.notices.filter((notice) => notice.id !== event.id),
        }),
        stopChild(({ event }) => event.id),
      ],
    },
  },
})
