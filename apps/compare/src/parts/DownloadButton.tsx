import { reasonOf } from '@state-lab/domain'
import { useState } from 'react'
import { forgetFailures } from '../data/sources.ts'

/** Saves an example as a project, with the edits that the reader has made to it. */
export function DownloadButton({ name }: { name: string }) {
  const [failure, setFailure] = useState('')

  async function save() {
    setFailure('')
    try {
      await (await import('../playground/download.ts')).download(name)
    } catch (error) {
      forgetFailures()
      setFailure(reasonOf(error))
    }
  }

  return (
    <>
      <button type="button" onClick={() => void save()}>
        Download
      </button>
      {failure && <p role="alert">{failure}</p>}
    </>
  )
}
