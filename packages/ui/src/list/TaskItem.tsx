import { isBlank, type Task, type TaskPatch } from '@state-lab/domain'
import { type ReactNode, use, useRef, useState } from 'react'
import { ignoreRejection } from '../ignore-rejection.ts'
import { useControlProps } from '../useHydrated.ts'
import { DetailedContext, SlotContext } from './contexts.ts'
import { DraftField } from './DraftField.tsx'
import { TaskDetails } from './TaskDetails.tsx'
import { markRowIfSlow } from './unsaved-mark.ts'

type Props = {
  task: Task
  /** Whether a change to this task is still unanswered. */
  saving: boolean
  onUpdate: (task: Task, patch: TaskPatch) => unknown
  onDelete: (task: Task) => unknown
}

export function TaskItem({ task, saving, onUpdate, onDelete }: Props) {
  const update = (patch: TaskPatch) => ignoreRejection(onUpdate(task, patch))
  const remove = () => ignoreRejection(onDelete(task))
  const detailed = use(DetailedContext)
  const [editing, setEditing] = useState(false)
  const editButton = useRef<HTMLButtonElement>(null)
  // Stored data can hold a title that shows nothing.
  const untitled = isBlank(task.title)
  const name = untitled ? 'Untitled task' : task.title

  return (
    <Frame saving={saving} completed={task.completed}>
      <input
        ref={saving ? markRowIfSlow : undefined}
        {...useControlProps()}
        type="checkbox"
        aria-label={name}
        checked={task.completed}
        onChange={(event) => update({ completed: event.target.checked })}
      />
      {editing ? (
        <DraftField
          task={task}
          field="title"
          label="Title"
          focusOnMount
          onSave={(title) => (title ? update({ title }) : remove())}
          onClose={() => setEditing(false)}
          focusAfter={editButton}
        />
      ) : (
        <span
          className={untitled ? 'title untitled' : 'title'}
          dir="auto"
          onDoubleClick={() => setEditing(true)}
        >
          {name}
        </span>
      )}
      <button
        ref={editButton}
        type="button"
        className="icon icon-edit"
        aria-label={`Edit ${name}`}
        onClick={() => setEditing(true)}
      />
      <button
        type="button"
        className="icon icon-delete"
        aria-label={`Delete ${name}`}
        onClick={remove}
      />
      {detailed && <TaskDetails task={task} name={name} onChange={update} />}
    </Frame>
  )
}

/** Apart from the row's content, so that scrolling re-renders only this element. */
function Frame({
  saving,
  completed,
  children,
}: {
  saving: boolean
  completed: boolean
  children: ReactNode
}) {
  const slot = use(SlotContext)
  const placement = slot && {
    ref: slot.measure,
    'data-index': slot.index,
    'aria-posinset': slot.index + 1,
    'aria-setsize': slot.count,
    style: { top: slot.top },
  }
  return (
    <li className={completed ? 'task completed' : 'task'} aria-busy={saving} {...placement}>
      {children}
    </li>
  )
}
