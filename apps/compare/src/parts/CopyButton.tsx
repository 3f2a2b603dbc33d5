import { useEffect, useState } from 'react'

type Props = { text: string; label: string; select: () => Element | null | undefined }

/** `select` gives the element that shows the text, for a page that has no clipboard. */
export function CopyButton({ text, label, select }: Props) {
  const [copied, setCopied] = useState(false)

  useEffect(() => {
    const timer = copied ? setTimeout(setCopied, 1500, false) : undefined
    return () => clearTimeout(timer)
  }, [copied])

  async function copy() {
    try {
      await navigator.clipboard.writeText(text)
      setCopied(true)
    } catch {
      // Plain http has no clipboard. Selecting the text leaves one keystroke to do.
      const element = select()
      if (element) getSelection()?.selectAllChildren(element)
    }
  }

  return (
    <button
      type="button"
      className={copied ? 'icon icon-done' : 'icon icon-copy'}
      aria-label={copied ? 'Copied' : `Copy ${label}`}
      onClick={() => void copy()}
    />
  )
}
