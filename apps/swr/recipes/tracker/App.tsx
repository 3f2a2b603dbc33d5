import { NetworkError } from '@state-lab/recipes/tracker/api.ts'
import { Layout } from '@state-lab/recipes/tracker/components/Layout.tsx'
import { Route, Routes } from 'react-router'
import { SWRConfig, type SWRConfiguration } from 'swr'
import { IssuePage } from './issues/IssuePage.tsx'
import { IssuesPage } from './issues/IssuesPage.tsx'
import { SelectionProvider } from './issues/selection.tsx'
import { ProjectList } from './projects/ProjectList.tsx'

const config: SWRConfiguration = {
  // A cache of its own, so that each test starts with an empty one.
  provider: () => new Map(),
  // By default even a 404 is asked for again and again.
  shouldRetryOnError: (error) => error instanceof NetworkError,
}

export function App() {
  return (
    <SWRConfig value={config}>
      <SelectionProvider>
        <Layout nav={<ProjectList />}>
          <Routes>
            <Route index element={<h1>Choose a project</h1>} />
            <Route path="projects/:projectId" element={<IssuesPage />} />
            <Route path="issues/:issueId" element={<IssuePage />} />
            <Route path="*" element={<h1>There is no such page</h1>} />
          </Routes>
        </Layout>
      </SelectionProvider>
    </SWRConfig>
  )
}
