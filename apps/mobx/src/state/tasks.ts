import {
  addition,
  type Change,
  type Delta,
  edit,
  failureNotice,
  removal,
  type Task,
} from '@state-lab/domain'
import { flowResult, makeAutoObservable, observableShallow } from 'mobx'
import type { RootStore } from './store.ts'
import { TaskModel } from './tasks/model.ts'

export class TasksStore {
  readonly root: RootStore
  readonly byId = new Map<string, TaskModel>()

  constructor(root: RootStore) {
    this.root = root
    makeAutoObservable(this, { root: false, byId: observableShallow })
  }

  get all() {
    return Array.from(this.byId.values()).filter((task) => !task.deleted)
  }

  get asJson() {
    return this.all.map((task) => task.asJson)
  }

  addTask(title: string) {
    return flowResult(this.submit(addition([this.root.api.newTask(title)])))
  }

  markAll(completed: boolean) {
    return flowResult(this.submit(edit(this.asJson, { completed })))
  }

  clearCompleted() {
    const completed = this.asJson.filter((task) => task.completed)
    return flowResult(this.submit(removal(completed)))
  }

  /**
   * Shows a change at once and sends it. It rejects if the change fails. A flow
   * is an async action, in which `yield` stands for `await`.
   */
  *submit(change: Change): Generator<Promise<Delta>, void, Delta> {
    const { api, notices } = this.root
    const tasks = Object.values(change.tasks).map((json) => this.modelOf(json))
    for (const task of tasks) task.addPending(change)
    notices.changeSent(change)
    try {
      this.updateFromServer(yield api.send(change))
      notices.changeSaved(change)
    } catch (error) {
      notices.notify(failureNotice(change, error))
      throw error
    } finally {
      for (const task of tasks) task.dropPending(change)
    }
  }

  updateFromServer({ tasks, removed }: Delta) {
    for (const json of tasks) this.modelOf(json).updateFromJson(json)
    for (const id of removed) this.byId.get(id)?.updateFromJson(undefined)
  }

  /** A task has one model, whoever asks for it. */
  private modelOf(json: Task) {
    const task = this.byId.get(json.id) ?? new TaskModel(this, json)
    this.byId.set(json.id, task)
    return task
  }
}
