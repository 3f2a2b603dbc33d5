import { notifyManager } from '@tanstack/react-query'

// By default a change reaches React after a timeout, and a checkbox with an
// optimistic update springs back until then.
notifyManager.setScheduler(queueMicrotask)
