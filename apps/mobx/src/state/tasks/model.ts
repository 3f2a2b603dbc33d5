import {
  type Change,
  edit,
  type Priority,
  removal,
  type Task,
  type TaskPatch,
  taskWithPending,
} from '@state-lab/domain'
import { flowResult, makeAutoObservable, observableRef } from 'mobx'
import type { TasksStore } from '../tasks.ts'

/** A task as the user sees it. Assigning changes the screen; `update` saves. */
export class TaskModel implements Task {
  readonly store: TasksStore
  readonly id: string
  createdAt = 0
  title = ''
  description = ''
  completed = false
  priority: Priority = 'normal'
  assignee: string | null = null

  /** The model outlives a pending delete, which may have to be rolled back. */
  deleted = false
  /** The task as the server last described it. */
  saved: Task | undefined = undefined
  /** This task's unanswered changes, oldest first. */
  pending: readonly Change[] = []

  constructor(store: TasksStore, json: Task) {
    this.store = store
    this.id = json.id
    Object.assign(this, json)
    // Fields become observable, getters computeds, and methods actions.
    makeAutoObservable(this, {
      store: false,
      id: false,
      saved: false,
      pending: observableRef,
    })
  }

  get saving() {
    return this.pending.length > 0
  }

  /** The fields that are saved, as a copy that a plain component can take. */
  get asJson(): Task {
    return {
      id: this.id,
      createdAt: this.createdAt,
      title: this.title,
      description: this.description,
      completed: this.completed,
      priority: this.priority,
      assignee: this.assignee,
    }
  }

  update(patch: TaskPatch) {
    return flowResult(this.store.submit(edit([this.asJson], patch)))
  }

  delete() {
    return flowResult(this.store.submit(removal([this.asJson])))
  }

  /** `json` is undefined if the server no longer has the task. */
  updateFromJson(json: Task | undefined) {
    this.saved = json
    this.assignFields()
  }

  addPending(change: Change) {
    this.pending = [...this.pending, change]
    this.assignFields()
  }

  /** After a failure, this is the whole rollback. */
  dropPending(change: Change) {
    this.pending = this.pending.filter((other) => other !== change)
    this.assignFields()
  }

  // A field that keeps its value notifies no one.
  private assignFields() {
    const json = taskWithPending(this.id, this.saved, this.pending)
    Object.assign(this, json)
    this.deleted = !json
    if (!json && !this.saving) this.store.byId.delete(this.id)
  }
}
