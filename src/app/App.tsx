import { Suspense, useLayoutEffect, useRef, type MouseEvent } from 'react';
import { Route, Router, Switch, useLocation } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { EmbedContext } from '../cells/frame-tools.ts';
import { CourseContext } from '../cells/prose/context.ts';
import { releaseHold } from '../cells/prose/hold-in-place.ts';
import { loadCourse } from './course/load.ts';
import { RetryBoundary, retryOnNewPage } from './course/retry.tsx';
import { NotFound } from './errors.tsx';
import { Header } from './Header.tsx';
import { useHistoryEntry } from './history-entry.ts';
import { Offline } from './Offline.tsx';
import { returnTo } from './place.ts';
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

/** A link in an embedded figure must not put a whole page into the figure's small frame. */
function openInNewTab({ target }: MouseEvent): void {
  const link = target instanceof Element && target.closest('a');
  if (link && !link.download && link.href !== window.location.href) link.target = '_blank';
}

function Layout() {
  const [location] = useLocation();
  const main = useRef<HTMLElement>(null);
  const page = SAME_PAGE.exec(location)?.[0] ?? location;
  const shown = useRef(page);
  const place = useHistoryEntry((entry) => entry.place);
  const isEmbedded = location.startsWith('/embed');
  const embed = useSharing(({ shareable }) => shareable && openSharing);

  // The scroll is reset before the page's own effects, which may scroll to an anchor.
  useLayoutEffect(() => {
    if (shown.current === page) return;
    shown.current = page;
    releaseHold();
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
    retryOnNewPage();
  }, [page]);
  useLayoutEffect(() => place && returnTo(place), [place]);

  return (
    <>
      <button className="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      {!isEmbedded && <Header />}
      <main ref={main} tabIndex={-1} onClickCapture={isEmbedded ? openInNewTab : undefined}>
        <RetryBoundary subject="This page" retryOn={location}>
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
        </RetryBoundary>
      </main>
      <Offline />
    </>
  );
}
