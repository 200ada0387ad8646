import './fonts.css';
import './theme.css';
import './controls.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Refusal } from '../core/refusal.ts';
import { App } from './App.tsx';
import { retryFailedLoads } from './course/retry.tsx';
import { followHistory } from './history-entry.ts';
import { startTheme } from './theme.ts';

/** Bad input is explained on the page; only a fault of ours belongs in the console. */
function onCaughtError(error: unknown): void {
  if (!(error instanceof Refusal)) console.error(error);
}

startTheme();
followHistory();
retryFailedLoads();
const root = document.getElementById('root');
if (root) {
  createRoot(root, { onCaughtError }).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
