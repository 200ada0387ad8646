/** The one action that cannot be undone. */
export function Erase({ what, onErase }: { what: string; onErase(): void }) {
  return (
    <button className="quiet" onClick={() => confirm(`Erase ${what} for good?`) && onErase()}>
      Erase
    </button>
  );
}
