import { lazy, Suspense } from 'react';
import { openSharing, useSharing } from './offer.ts';

const ShareDialog = lazy(() => import('./ShareDialog.tsx'));

export function ShareButton() {
  const { offer, open } = useSharing();
  return (
    <>
      <button
        className="quiet site-share"
        aria-haspopup="dialog"
        disabled={!offer}
        onClick={() => openSharing()}
      >
        <svg viewBox="0 0 16 16" width={16} height={16} aria-hidden="true">
          <path
            d="M8 10V2M5 5l3-3 3 3M3 8v6h10V8"
            fill="none"
            stroke="currentColor"
            strokeWidth={1.5}
          />
        </svg>
        <span>Share</span>
      </button>
      <Suspense>{offer && open && <ShareDialog offer={offer} cell={open.cell} />}</Suspense>
    </>
  );
}
