import { NetworkError } from '@state-lab/recipes/tracker/api.ts'
import { Boundary } from '@state-lab/recipes/tracker/components/Boundary.tsx'
import { Layout } from '@state-lab/recipes/tracker/components/Layout.tsx'
import {
  QueryClient,
  QueryClientProvider,
  useQueryErrorResetBoundary,
} from '@tanstack/react-query'
import { ReactQueryDevtools } from '@tanstack/react-query-devtools'
import { useState } from 'react'
import { Route, Routes, useLocation } from 'react-router'
import { IssuePage } from './issues/IssuePage.tsx'
import { IssuesPage } from './issues/IssuesPage.tsx'
import { ProjectList } from './projects/ProjectList.tsx'

const createClient = () =>
  new QueryClient({
    defaultOptions: {
      queries: {
        // By default even a 404 shows only after three more tries.
        retry: (count, error) => error instanceof NetworkError && count < 2,
      },
    },
  })

export function App() {
  // The client is created in the component, so each test starts with an empty
  // cache.
  const [client] = useState(createClient)
  const { reset } = useQueryErrorResetBoundary()
  const { pathname } = useLocation()
  return (
    <QueryClientProvider client={client}>
      <Layout
        nav={
          <Boundary onRetry={reset}>
            <ProjectList />
          </Boundary>
        }
      >
        {/* The key keeps one page's error from showing on the next. */}
        <Boundary key={pathname} onRetry={reset}>
          <Routes>
            <Route index element={<h1>Choose a project</h1>} />
            <Route path="projects/:projectId" element={<IssuesPage />} />
            <Route path="issues/:issueId" element={<IssuePage />} />
            <Route path="*" element={<h1>There is no such page</h1>} />
          </Routes>
        </Boundary>
      </Layout>
      <ReactQueryDevtools buttonPosition="bottom-left" />
    </QueryClientProvider>
  )
}
