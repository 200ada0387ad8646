import { lazy, useMemo } from 'react';
import { useLocation, useParams } from 'wouter';
import { attempt, Refusal } from '../../core/refusal.ts';
import { decodeLink } from '../../notebook/stored/link.ts';
import { Figures } from './Figures.tsx';
import { useSharing } from './offer.ts';
import { Unreadable } from './Unreadable.tsx';
import './share.css';

const SharedNotebook = lazy(() => import('./SharedNotebook.tsx'));
const SharedWorkbench = lazy(() => import('./SharedWorkbench.tsx'));

export default function SharedPage() {
  const link = useParams()['*'] ?? '';
  const shared = useMemo(() => attempt(() => decodeLink(link)), [link]);
  if (shared instanceof Refusal) return <Unreadable reason={shared.message} />;
  if (shared.kind === 'figure') return <Figures {...shared} />;
  return (
    <>
      <Note kind={shared.kind} />
      {shared.kind === 'notebook' ? (
        <SharedNotebook {...shared} />
      ) : (
        <SharedWorkbench {...shared} />
      )}
    </>
  );
}

function Note({ kind }: { kind: string }) {
  const offer = useSharing((state) => state.offer);
  const [, navigate] = useLocation();
  const keep = async () => offer && navigate((await import('./content.ts')).keepCopy(offer));
  return (
    <p className="controls shared-note">
      This {kind} came in a link. Changes to it are not saved unless you keep a copy.
      <button disabled={!offer} onClick={keep}>
        Keep a copy
      </button>
    </p>
  );
}
