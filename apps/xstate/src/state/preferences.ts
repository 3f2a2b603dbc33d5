import {
  readPreferences,
  watchPreferences,
  writePreferences,
} from '@state-lab/browser'
import type { Preferences, Theme, View } from '@state-lab/domain'
import { type ActorRefFrom, fromCallback, fromTransition } from 'xstate'

type Event =
  | { type: 'theme.choose'; theme: Theme }
  | { type: 'view.choose'; view: View }
  | { type: 'storage.change'; preferences: Preferences }

export const preferencesLogic = fromTransition(
  (preferences: Preferences, event: Event) => {
    switch (event.type) {
      case 'theme.choose':
        return { ...preferences, theme: event.theme }
      case 'view.choose':
        return { ...preferences, view: event.view }
      case 'storage.change':
        return event.preferences
      // XState's own events come here too, such as the one that stops the actor.
      default:
        return preferences
    }
  },
  readPreferences,
)

type PreferencesActor = ActorRefFrom<typeof preferencesLogic>

/** Stores the context alone. A persisted snapshot would tie the stored format to XState's. */
export const storageLogic = fromCallback(({ system }) => {
  const actor: PreferencesActor = system.get('preferences')
  // After a stored snapshot is restored, storage still decides.
  actor.send({ type: 'storage.change', preferences: readPreferences() })
  const subscription = actor.subscribe(({ context }) =>
    writePreferences(context),
  )
  const stopWatching = watchPreferences((preferences) =>
    actor.send({ type: 'storage.change', preferences }),
  )
  return () => {
    subscription.unsubscribe()
    stopWatching()
  }
})
