import { useEffect, useRef, useState } from 'react'

/** A project command, with a button that copies it. */
export function Command({ children: command }: { children: string }) {
  const text = `npx -y pnpm ${command}`
  const code = useRef<HTMLElement>(null)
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
      if (code.current) getSelection()?.selectAllChildren(code.current)
    }
  }

  return (
    <div className="command">
      <code ref={code}>
        <span>npx -y pnpm</span> {command}
      </code>
      <button
        type="button"
        className={copied ? 'icon icon-done' : 'icon icon-copy'}
        aria-label={copied ? 'Copied' : `Copy ${text}`}
        onClick={() => void copy()}
      />
    </div>
  )
}
