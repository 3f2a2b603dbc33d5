import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { javascript } from '@codemirror/lang-javascript'
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language'
import { EditorState } from '@codemirror/state'
import { EditorView, keymap, lineNumbers } from '@codemirror/view'
import { tagHighlighter, tags } from '@lezer/highlight'
import { useEffect, useEffectEvent, useRef } from 'react'
import { isEditable } from './example.ts'

// The classes of the site's other listings, which have colours for both themes.
const highlighter = tagHighlighter([
  { tag: tags.keyword, class: 'keyword' },
  {
    tag: [tags.function(tags.variableName), tags.function(tags.propertyName), tags.typeName],
    class: 'function',
  },
  { tag: [tags.number, tags.bool, tags.null, tags.tagName], class: 'constant' },
  { tag: [tags.string, tags.regexp], class: 'string' },
  { tag: tags.comment, class: 'comment' },
])

/** A new object moves the cursor, even to the same line. */
export type Place = { file: string; line?: number | undefined }

type Props = { path: string; text: string; place: Place; onChange: (text: string) => void }

/** One file. It stays mounted while another is shown, and so keeps its undo history. */
export function Editor({ path, text, place, onChange }: Props) {
  const holder = useRef<HTMLDivElement>(null)
  const view = useRef<EditorView>(null)
  const changed = useEffectEvent((typed: string) => typed !== text && onChange(typed))
  const firstText = useEffectEvent(() => text)

  useEffect(() => {
    if (!holder.current) return undefined
    const editor = new EditorView({
      parent: holder.current,
      doc: firstText(),
      extensions: [
        lineNumbers(),
        history(),
        indentOnInput(),
        bracketMatching(),
        // Tab is left alone, so that it moves the focus on.
        keymap.of([...defaultKeymap, ...historyKeymap]),
        path.endsWith('.css') ? [] : javascript({ typescript: true, jsx: path.endsWith('x') }),
        syntaxHighlighting(highlighter),
        EditorView.lineWrapping,
        EditorState.readOnly.of(!isEditable(path)),
        EditorView.contentAttributes.of({ 'aria-label': path, tabindex: '0' }),
        EditorView.updateListener.of(
          ({ docChanged, state }) => docChanged && changed(String(state.doc)),
        ),
      ],
    })
    view.current = editor
    return () => editor.destroy()
  }, [path])

  useEffect(() => {
    const doc = view.current?.state.doc
    if (doc && String(doc) !== text)
      view.current?.dispatch({ changes: { from: 0, to: doc.length, insert: text } })
  }, [text])

  useEffect(() => {
    const editor = view.current
    if (!editor || place.file !== path || !place.line) return
    const { doc } = editor.state
    const { from, to } = doc.line(Math.max(1, Math.min(place.line, doc.lines)))
    editor.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true })
    editor.focus()
  }, [place, path])

  return <div ref={holder} className="code editor" hidden={place.file !== path} translate="no" />
}
