import { Link } from 'wouter';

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

export function Unreadable({ reason }: { reason: string }) {
  return (
    <div className="page">
      <title>Unreadable link · Orderstar</title>
      <h1>This link cannot be opened</h1>
      <p role="alert" className="message bad">
        The link cannot be read: {reason}.
      </p>
      <p>Your own work has not been touched.</p>
    </div>
  );
}
