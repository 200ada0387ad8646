import type { ReactNode } from 'react';
import { Link } from 'wouter';

/** An error message that screen readers announce. Without children it renders nothing. */
export const Alert = ({ children }: { children: ReactNode }) =>
  children && (
    <p role="alert" className="message bad">
      {children}
    </p>
  );

export function NotFound() {
  return (
    <div className="page">
      <title>Not found · Orderstar</title>
      <h1>There is no such page</h1>
      <p>
        The address may be mistyped or cut short. Try the <Link href="/">course</Link>, the{' '}
        <Link href="/workbench">workbench</Link> or the <Link href="/methods">list of methods</Link>
        .
      </p>
    </div>
  );
}

export function UnreadableLink({ reason }: { reason: string }) {
  return (
    <div className="page">
      <title>Unreadable link · Orderstar</title>
      <h1>This link cannot be opened</h1>
      <Alert>The link cannot be read: {reason}.</Alert>
      <p>Your own work has not been touched.</p>
    </div>
  );
}
