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
