import { lazy, Suspense } from 'react';
import { Link, useLocation } from 'wouter';
import { Icon } from '../figure/Icon.tsx';
import { Search } from './search/Search.tsx';
import { openSharing, useSharing } from './share/shareable.ts';
import { toggleTheme, useTheme } from './theme.ts';

const SECTIONS = [
  { name: 'Course', href: '/', pattern: /^\/($|lessons|glossary|answers)/ },
  { name: 'Workbench', href: '/workbench', pattern: /^\/workbench/ },
  { name: 'Methods', href: '/methods', pattern: /^\/methods/ },
  { name: 'Notebooks', href: '/notebooks', pattern: /^\/notebooks/ },
];

export function Header() {
  const [location] = useLocation();
  const theme = useTheme();
  return (
    <header className="site-header">
      <Link href="/" className="site-name">
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Orderstar</span>
      </Link>
      <nav aria-label="Site">
        {SECTIONS.map(({ name, href, pattern }) => (
          <Link key={href} href={href} aria-current={pattern.test(location) || undefined}>
            {name}
          </Link>
        ))}
      </nav>
      <Search />
      <ShareButton />
      <button
        className="quiet"
        aria-label="Dark theme"
        title="Dark theme"
        aria-pressed={theme === 'dark'}
        onClick={toggleTheme}
      >
        <svg viewBox="-8 -8 16 16" width={16} height={16} aria-hidden="true">
          <circle r={7} fill="none" stroke="currentColor" strokeWidth={1.5} />
          <path d="M0-7a7 7 0 0 1 0 14" fill="currentColor" />
        </svg>
      </button>
    </header>
  );
}

const ShareDialog = lazy(() => import('./share/ShareDialog.tsx'));

function ShareButton() {
  const { shareable, open } = useSharing();
  return (
    <>
      <button
        className="quiet site-share"
        aria-haspopup="dialog"
        disabled={!shareable}
        onClick={() => openSharing()}
      >
        <Icon path="M8 10V2M5 5l3-3 3 3M3 8v6h10V8" />
        <span>Share</span>
      </button>
      <Suspense>
        {shareable && open && <ShareDialog shareable={shareable} cell={open.cell} />}
      </Suspense>
    </>
  );
}
