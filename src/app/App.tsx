import { Suspense, useLayoutEffect, useRef } from 'react';
import { Route, Router, Switch, useLocation } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { ErrorBoundary } from '../cells/ErrorBoundary.tsx';
import { EmbedContext } from '../cells/frame-tools.ts';
import { CourseContext } from '../cells/prose/context.ts';
import { loadCourse } from './course/load.ts';
import { NotFound } from './errors.tsx';
import { Header } from './Header.tsx';
import { Offline } from './Offline.tsx';
import { ROUTES } from './routes.ts';
import { openSharing, useSharing } from './share/shareable.ts';
import './App.css';

/** Addresses that share this prefix are one page: the rest picks a method or an anchor. */
const SAME_PAGE = /^\/(workbench|glossary|lessons\/[^/]+)/;

export function App() {
  return (
    <Router hook={useHashLocation}>
      <CourseContext value={loadCourse}>
        <Layout />
      </CourseContext>
    </Router>
  );
}

function Layout() {
  const [location] = useLocation();
  const main = useRef<HTMLElement>(null);
  const page = SAME_PAGE.exec(location)?.[0] ?? location;
  const shown = useRef(page);
  const embed = useSharing(({ shareable }) => shareable && openSharing);

  // The scroll is reset before the page's own effects, which may scroll to an anchor.
  useLayoutEffect(() => {
    if (shown.current === page) return;
    shown.current = page;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [page]);

  return (
    <>
      <button className="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      {!location.startsWith('/embed') && <Header />}
      <main ref={main} tabIndex={-1}>
        <ErrorBoundary subject="This page" retryOn={location}>
          <Suspense key={page}>
            <EmbedContext value={embed}>
              <Switch>
                {ROUTES.map(({ path, Page }) => (
                  <Route key={path} path={path}>
                    <Page />
                  </Route>
                ))}
                <Route>
                  <NotFound />
                </Route>
              </Switch>
            </EmbedContext>
          </Suspense>
        </ErrorBoundary>
      </main>
      <Offline />
    </>
  );
}
