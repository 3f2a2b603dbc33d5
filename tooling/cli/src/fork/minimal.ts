import { join } from 'node:path'
import { type App, readManifest, topicFiles, UserError } from '@state-lab/catalog'
import { type Files, readFolder } from '../files.ts'
import { readPart, swapFile } from './part.ts'
import type { Parts } from './parts.ts'
import { pitfallsFor, readmeSection } from './pitfalls.ts'
import { patchNotes } from './readme.ts'
import { NEXT, pageFiles, smallProject, VITE } from './small-project.ts'
import { template } from './template.ts'

/** The app's shopping cart as a project of its own. */
export function minimalFiles(app: App, name: string): Files {
  const [store] = topicFiles(app, 'basics')
  if (!store) throw new UserError(`${app.id} has no shopping cart, so it has no minimal fork.`)

  const parts = cartParts(app)
  return smallProject({
    name,
    description: `A shopping cart built on React and ${app.label}`,
    builder: app.serverRendered ? NEXT : VITE,
    parts,
    readme: (manifest) =>
      template(`${app.serverRendered ? 'minimal-next' : 'minimal'}/README.md`, {
        name,
        label: app.label,
        patches: patchNotes(manifest),
        store: store.replace(/^basics\//, 'src/'),
        devtools: readmeSection(app, 'Devtools'),
        pitfalls: pitfallsFor(app, parts),
      }),
  })
}

function cartParts(app: App): Parts {
  const files = pageFiles(readFolder(join(app.dir, 'basics')))
  if (app.serverRendered) {
    files.set('next.config.ts', template('minimal-next/next.config.ts'))
    files.set('vitest.config.mts', template('minimal-next/vitest.config.mts'))
  } else {
    files.set('src/App.test.tsx', template('minimal/App.test.tsx'))
    files.set('vite.config.ts', template('minimal/vite.config.ts'))
  }

  // The products come either from the browser's `fetchProducts` or from the server's file.
  const shop = readPart('packages/shop', 'src/shop')
  // The project's tests are of its own code.
  shop.files.delete('src/cart.test.ts')
  if (app.serverRendered) swapFile(shop, 'src/index.ts', 'minimal-next/shop-index.ts')
  else shop.files.delete('src/server.ts')

  return {
    app: { manifest: readManifest(app.dir), home: `apps/${app.id}`, target: 'src', files },
    packages: [shop],
  }
}
