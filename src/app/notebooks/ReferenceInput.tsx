import { useEffect, useState } from 'react';
import { loadCatalogue } from '../../core/methods/catalogue.ts';
import { PROBLEMS } from '../../core/problems/catalogue.ts';
import type { Cell } from '../../notebook/cell.ts';

interface Props {
  id: string;
  role: string;
  many?: boolean;
  chosen: string[];
  cells: readonly Cell[];
  onChange(value: string | string[] | undefined): void;
}

type Entry = { id: string; name?: string };

const CATALOGUES: Partial<Record<string, () => Promise<readonly Entry[]>>> = {
  method: async () => (await loadCatalogue()).map(({ method }) => method),
  problem: async () => PROBLEMS,
  solver: async () => (await import('../../core/solvers/registry.ts')).BUILT_IN_SOLVERS,
};

export function ReferenceInput({ id, role, many, chosen, cells, onChange }: Props) {
  const [catalogue, setCatalogue] = useState<readonly Entry[]>([]);
  useEffect(() => void CATALOGUES[role]?.().then(setCatalogue), [role]);
  const own = cells.filter(({ type, options }) => options.id && type === role);
  const listed = [...own, ...catalogue];
  const groups: Record<string, readonly Entry[]> = {
    'In this notebook': own,
    'In the catalogue': catalogue,
    Other: chosen.filter((one) => !listed.some(({ id }) => id === one)).map((id) => ({ id })),
  };
  const pick = (one: string) => onChange(many ? [...new Set([...chosen, one])] : one || undefined);
  return (
    <div className="controls">
      {many &&
        chosen.map((one) => (
          <button
            key={one}
            aria-label={`Remove ${one}`}
            onClick={() => onChange(chosen.filter((other) => other !== one))}
          >
            {one} ×
          </button>
        ))}
      <select
        id={id}
        value={many ? '' : (chosen[0] ?? '')}
        onChange={({ target }) => pick(target.value)}
      >
        <option value="">{many ? 'add…' : 'none'}</option>
        {Object.entries(groups).map(
          ([label, entries]) =>
            entries.length > 0 && (
              <optgroup key={label} label={label}>
                {entries.map(({ id, name }) => (
                  <option key={id} value={id}>
                    {name ?? id}
                  </option>
                ))}
              </optgroup>
            ),
        )}
      </select>
    </div>
  );
}
