import { reasonOf } from '@state-lab/domain'
import { useEffect, useEffectEvent, useMemo, useState } from 'react'
import { download } from './download.ts'
import type { Place } from './Editor.tsx'
import type { Example, Files, LibraryIndex } from './example.ts'
import { FileEditors } from './FileEditors.tsx'
import type { Opening } from './opening.ts'
import { ProblemText } from './ProblemText.tsx'
import { toFragment } from './share.ts'
import { writeEdits } from './stored-edits.ts'
import { TestResults } from './TestResults.tsx'
import { usePreview } from './usePreview.ts'
import { useTests } from './useTests.ts'

type Props = { example: Example; index: LibraryIndex; opening: Opening; testAtOnce: boolean }

const setFragment = (fragment: string) =>
  history.replaceState(null, '', location.pathname + location.search + fragment)

export function Workbench({ example, index, opening, testAtOnce }: Props) {
  const { slot, shared } = opening
  const [edits, setEdits] = useState(opening.edits)
  const [beforeReset, setBeforeReset] = useState<Files>()
  const [allowed, setAllowed] = useState(opening.safe)
  const [note, setNote] = useState(opening.refusal ?? '')
  const [place, setPlace] = useState<Place>({ file: example.own[0] ?? '' })
  const [tab, setTab] = useState<'code' | 'page'>('code')

  const files = useMemo(() => ({ ...example.files, ...edits }), [example, edits])
  const [unproven, setUnproven] = useState(!opening.safe)
  const { holder, problem, forget, restart } = usePreview(
    index,
    allowed ? files : undefined,
    () => {
      if (unproven) writeEdits(slot, { edits, safe: true })
      setUnproven(false)
    },
  )
  const [testRun, startTests] = useTests(index)
  const testOnOpening = useEffectEvent(() => testAtOnce && allowed && void startTests(files))
  useEffect(() => void testOnOpening(), [])

  function change(next: Files) {
    setEdits(next)
    setUnproven(true)
    setBeforeReset(undefined)
    // Stored before it runs, in case it hangs the tab.
    const kept = writeEdits(slot, { edits: next, safe: false })
    setNote(kept ? '' : 'This browser cannot store your edits. Use Share or Download to keep them.')
    // The reader's own link no longer has this code.
    if (!shared && location.hash) setFragment('')
  }

  function edit(path: string, text: string) {
    const { [path]: _, ...others } = edits
    change(text === example.files[path] ? others : { ...others, [path]: text })
  }

  function reset() {
    forget()
    change(beforeReset ?? {})
    if (!beforeReset && Object.keys(edits).length > 0) setBeforeReset(edits)
  }

  function run() {
    if (allowed) restart()
    setAllowed(true)
    setTab('page')
  }

  function test() {
    setTab('page')
    void startTests(files)
  }

  async function share() {
    try {
      setFragment(toFragment(edits))
      setNote('The address of this page now holds your edits.')
      await navigator.clipboard?.writeText(location.href).then(
        () => setNote('A link with your edits is on the clipboard, and in the address bar.'),
        () => {},
      )
    } catch (error) {
      setNote(reasonOf(error))
    }
  }

  function open(next: Place) {
    if (next.file in files) setPlace(next)
    setTab('code')
  }

  return (
    <>
      <div className="toolbar">
        <button type="button" className={allowed ? undefined : 'primary'} onClick={run}>
          Run
        </button>
        {example.topic !== 'basics' && (
          <button type="button" onClick={test}>
            Run tests
          </button>
        )}
        <button type="button" onClick={reset}>
          {beforeReset ? 'Undo reset' : 'Reset'}
        </button>
        <button type="button" onClick={() => void share()}>
          Share
        </button>
        <button type="button" onClick={() => void download(example.name, edits)}>
          Download
        </button>
      </div>
      <output className="callout playground-note">
        {note ||
          (!allowed &&
            (shared
              ? 'This code came with the link. Read the files marked “edited”, and press Run when you trust it.'
              : 'Your edits are here, but they did not finish running last time. Press Run when you are ready.'))}
      </output>

      <fieldset className="chips pane-tabs" aria-label="Show">
        {(['code', 'page'] as const).map((name) => (
          <label key={name}>
            <input type="radio" name="pane" checked={tab === name} onChange={() => setTab(name)} />
            {name === 'code' ? 'Code' : 'Page'}
          </label>
        ))}
      </fieldset>
      <div className="workbench" data-tab={tab}>
        <FileEditors example={example} files={files} place={place} onOpen={open} onChange={edit} />
        <div className="page-pane">
          {testRun && <TestResults run={testRun} stale={testRun.files !== files} onOpen={open} />}
          <section ref={holder} className="card preview" aria-label="Page" />
        </div>
        <div role="alert" className="problems">
          {problem && <ProblemText problem={problem} onOpen={open} />}
        </div>
      </div>
    </>
  )
}
