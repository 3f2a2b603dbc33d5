import { useState } from 'react'
import { Editor, type Place } from './Editor.tsx'
import { type Example, type Files, isEditable } from './example.ts'

type Props = {
  example: Example
  files: Files
  place: Place
  onOpen: (place: Place) => void
  onChange: (path: string, text: string) => void
}

/** The example's own files as buttons, the rest of its source in a menu, and the open one's editor. */
export function FileEditors({ example, files, place, onOpen, onChange }: Props) {
  const [opened, setOpened] = useState([place.file])
  if (!opened.includes(place.file)) setOpened([...opened, place.file])

  const others = Object.keys(files).filter(
    (path) => path.startsWith('src/') && !example.own.includes(path),
  )
  const labelOf = (path: string) =>
    path.replace('src/', '') + (files[path] === example.files[path] ? '' : ' (edited)')
  const groups = {
    'Shared by every library': others.filter(isEditable),
    'Tests, which cannot be edited': others.filter((path) => !isEditable(path)),
  }

  return (
    <section className="card code-pane" aria-label="Code">
      <div className="file-picker" translate="no">
        {example.own.map((file) => (
          <button
            key={file}
            type="button"
            aria-pressed={file === place.file}
            onClick={() => onOpen({ file })}
          >
            {labelOf(file)}
          </button>
        ))}
        <select
          aria-label="Other files"
          value={others.includes(place.file) ? place.file : ''}
          onChange={(event) => onOpen({ file: event.target.value })}
        >
          <option value="" disabled>
            Other files
          </option>
          {Object.entries(groups).map(([label, paths]) => (
            <optgroup key={label} label={label}>
              {paths.sort().map((path) => (
                <option key={path} value={path}>
                  {labelOf(path)}
                </option>
              ))}
            </optgroup>
          ))}
        </select>
      </div>
      {opened.map((path) => (
        <Editor
          key={path}
          path={path}
          text={files[path] ?? ''}
          place={place}
          onChange={(text) => onChange(path, text)}
        />
      ))}
    </section>
  )
}
