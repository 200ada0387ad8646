import { Component, type ReactNode } from 'react';
import { Refusal } from '../core/refusal.ts';

interface Props {
  /** What has failed, as the subject of a sentence. */
  subject: string;
  /** When this changes, the children are tried again. */
  retryOn?: unknown;
  children: ReactNode;
}

export class ErrorBoundary extends Component<Props, { error?: unknown; failed: boolean }> {
  override state = { error: undefined as unknown, failed: false };

  static getDerivedStateFromError(error: unknown) {
    return { error, failed: true };
  }

  override componentDidUpdate({ retryOn }: Props) {
    if (this.state.failed && retryOn !== this.props.retryOn) this.setState({ failed: false });
  }

  override render() {
    const { error, failed } = this.state;
    if (!failed) return this.props.children;
    return (
      <span role="alert" className="message bad failure">
        {this.props.subject} cannot be shown:{' '}
        {error instanceof Error ? error.message : String(error)}
        {!(error instanceof Refusal) && (
          <>
            {' '}
            <button onClick={() => location.reload()}>Reload the page</button>
          </>
        )}
      </span>
    );
  }
}
