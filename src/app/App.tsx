import { Suspense, useEffect, useRef } from 'react';
import { Route, Router, Switch, useLocation } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { ErrorBoundary } from '../cells/ErrorBoundary.tsx';
import { Header } from './Header.tsx';
import { NotFound } from './NotFound.tsx';
import { ROUTES } from './routes.ts';
import './App.css';

export function App() {
  return (
    <Router hook={useHashLocation}>
      <Layout />
    </Router>
  );
}

function Layout() {
  const [location] = useLocation();
  const main = useRef<HTMLElement>(null);
  // The workbench changes its address as a method is picked, and is still the same page.
  const page = location.startsWith('/workbench') ? '/workbench' : location;
  const shown = useRef(page);

  useEffect(() => {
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
      <Header />
      <main ref={main} tabIndex={-1}>
        <ErrorBoundary subject="This page" retryOn={location}>
          <Suspense key={page}>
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
          </Suspense>
        </ErrorBoundary>
      </main>
    </>
  );
}
