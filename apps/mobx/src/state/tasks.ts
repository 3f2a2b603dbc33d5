import {
  addition,
  type Change,
  type Delta,
  edit,
  failureNotice,
  removal,
  type Task,
  type TaskPatch,
  taskWithPending,
  undoNotice,
} from '@state-lab/domain'
import { computedStruct, makeAutoObservable, makeObservable, observable, observableRef } from 'mobx'
import type { RootStore } from './store.ts'

export class TaskModel {
  readonly id: string
  /** What the server has said. Only the sync store changes it. */
  confirmed: Task | undefined = undefined
  /** This page's unanswered changes to this task, oldest first. */
  pending: readonly Change[] = []

  constructor(id: string) {
    this.id = id
    // `computedStruct` compares by value, so a reply that confirms what is shown goes no further.
    makeObservable(this, {
      confirmed: observableRef,
      pending: observableRef,
      current: computedStruct,
    })
  }

  get current() {
    return taskWithPending(this.id, this.confirmed, this.pending)
  }

  get saving() {
    return this.pending.length > 0
  }
}

export class TasksStore {
  readonly root: RootStore
  readonly models = observable.map<string, TaskModel>({}, { deep: false })

  constructor(root: RootStore) {
    this.root = root
    // Getters become computeds, and functions actions.
    makeAutoObservable(this, { root: false, models: false })
  }

  // A computed of its own, so that an edit to one task does not walk the map again.
  private get modelList() {
    return Array.from(this.models.values())
  }

  get all() {
    return this.modelList.map((model) => model.current).filter((task) => task !== undefined)
  }

  async submit(change: Change) {
    this.begin(change)
    if (change.type === 'remove') this.root.notices.notify(undoNotice(change))
    try {
      await this.root.api.send(change)
    } catch (error) {
      this.root.notices.notify(failureNotice(change, error))
    }
    // On success `confirmed` already has the result. On failure, this is the whole rollback.
    // An action ends at its first await, so what follows must be an action of its own.
    this.settle(change)
  }

  addTask = (title: string) => this.submit(addition([this.root.api.newTask(title)]))
  updateTask = (task: Task, patch: TaskPatch) => this.submit(edit([task], patch))
  deleteTask = (task: Task) => this.submit(removal([task]))
  markAll = (completed: boolean) => this.submit(edit(this.all, { completed }))
  clearCompleted = () => this.submit(removal(this.all.filter((task) => task.completed)))

  confirm({ tasks, removed }: Delta) {
    for (const task of tasks) this.mutate(task.id, (model) => (model.confirmed = task))
    for (const id of removed) this.mutate(id, (model) => (model.confirmed = undefined))
  }

  private begin(change: Change) {
    for (const id in change.tasks)
      this.mutate(id, (model) => (model.pending = [...model.pending, change]))
  }

  private settle(change: Change) {
    for (const id in change.tasks) {
      this.mutate(
        id,
        (model) => (model.pending = model.pending.filter((other) => other !== change)),
      )
    }
  }

  /** A model lives as long as the server has its task or a change to it is unanswered. */
  private mutate(id: string, mutation: (model: TaskModel) => void) {
    const model = this.models.get(id) ?? new TaskModel(id)
    mutation(model)
    if (model.confirmed || model.saving) this.models.set(id, model)
    else this.models.delete(id)
  }
}
