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
