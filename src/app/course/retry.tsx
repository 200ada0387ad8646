import { ErrorBoundary } from '../../cells/ErrorBoundary.tsx';
import { forgetFailedLoads } from './load.ts';

let hasLostScript = false;

/**
 * A browser may remember a script that failed until the document is loaded again. So this reloads,
 * once the server answers: without it the browser's error page would replace ours.
 */
async function reloadLostScripts(): Promise<void> {
  if (!hasLostScript) return;
  const response = await fetch('./', { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  if (response?.ok) location.reload();
}

/** Makes each change of address, and the network's return, a fresh start for what failed to load. */
export function retryFailedLoads(): void {
  addEventListener('vite:preloadError', () => (hasLostScript = true));
  addEventListener('hashchange', forgetFailedLoads);
  addEventListener('online', () => {
    forgetFailedLoads();
    // The edits on a page that came in a link are not saved, and would not survive a reload.
    if (!/^#\/(shared|embed)/.test(location.hash)) void reloadLostScripts();
  });
}

/** Call this when the page changes, since nothing unsaved is on the screen then. */
export const retryOnNewPage = () => void reloadLostScripts();

/** An error boundary that tries again, by its button and when the network returns. */
export class RetryBoundary extends ErrorBoundary {
  retry = () => {
    if (!this.state.failed) return;
    forgetFailedLoads();
    void reloadLostScripts();
    this.setState({ failed: false });
  };

  override componentDidMount() {
    addEventListener('online', this.retry);
  }

  override componentWillUnmount() {
    removeEventListener('online', this.retry);
  }

  override render() {
    const { error, failed } = this.state;
    if (!failed) return this.props.children;
    const cause = error instanceof Error ? error.message : String(error);
    const isScript = hasLostScript && /import|preload/i.test(cause);
    return (
      <span role="alert" className="message bad failure">
        {this.props.subject} cannot be shown:{' '}
        {isScript ? 'a part of the site did not arrive. Check your connection.' : cause}{' '}
        <span className="controls failure-actions">
          <button onClick={this.retry}>Try again</button>
          <button onClick={() => location.reload()}>Reload the page</button>
        </span>
      </span>
    );
  }
}
