import { FIRST_NOTES, newNote, type Note } from '@state-lab/recipes/undo'
import { makeAutoObservable, observableShallow, toJS } from 'mobx'

const LIMIT = 20

class NotesStore {
  notes = FIRST_NOTES
  selectedId: number | null = null
  past: Note[][] = []
  future: Note[][] = []
  /**
   * The note that is being typed in. More typing there joins the same undo
   * step.
   */
  #typingIn: number | undefined

  constructor() {
    // A snapshot never changes, so only the two stacks need to be observable.
    makeAutoObservable(this, {
      past: observableShallow,
      future: observableShallow,
    })
  }

  // Notes are edited in place, so a step has to be a copy, made beforehand.
  #startStep(typingIn?: number) {
    if (typingIn !== undefined && typingIn === this.#typingIn) return
    this.#typingIn = typingIn
    this.past.push(toJS(this.notes))
    if (this.past.length > LIMIT) this.past.shift()
    this.future = []
  }

  #travel(from: Note[][], to: Note[][]) {
    const notes = from.pop()
    if (!notes) return
    to.push(toJS(this.notes))
    this.notes = notes
    this.#typingIn = undefined
  }

  undo() {
    this.#travel(this.past, this.future)
  }

  redo() {
    this.#travel(this.future, this.past)
  }

  select(id: number) {
    this.selectedId = id
  }

  add() {
    this.#startStep()
    this.notes.push(newNote())
  }

  remove(id: number) {
    this.#startStep()
    this.notes = this.notes.filter((note) => note.id !== id)
  }

  setText(id: number, text: string) {
    this.#startStep(id)
    const note = this.notes.find((note) => note.id === id)
    if (note) note.text = text
  }
}

export const store = new NotesStore()
