import { attempt, Refusal } from '../../core/refusal.ts';
import { cellTextsWithRoles, type Cell } from '../../notebook/cell.ts';
import { findLabel, labelText, type Labels } from '../../notebook/labels.ts';
import type { Path } from '../../notebook/option-roles.ts';
import { parseNotebook } from '../../notebook/parse.ts';
import type { Shareable } from '../share/shareable.ts';

const OWN_REFERENCE = /:ref\[\s*([\w-]+)\s*\]/g;

function labelsOf(shareable: Shareable): Labels {
  if ('notebook' in shareable) return shareable.notebook.labels;
  if (!('source' in shareable)) return {};
  const notebook = attempt(() => parseNotebook(shareable.source()));
  return notebook instanceof Refusal ? {} : notebook.labels;
}

function withText(data: unknown, [key, ...rest]: Path, text: string): unknown {
  if (key === undefined) return text;
  const changed = withText((data as Record<string, unknown>)[key], rest, text);
  return Object.assign(Array.isArray(data) ? [...data] : { ...(data as object) }, {
    [key]: changed,
  });
}

/**
 * The cells of the page on the screen, made fit to be embedded. A reference in a lesson comes to
 * name that lesson. Other notebooks have no public address, so there it becomes plain words.
 */
export function withStandaloneReferences(cells: Cell[], shareable: Shareable): Cell[] {
  const slug = /^#\/lessons\/([^/]+)/.exec(location.hash)?.[1];
  const labels = labelsOf(shareable);
  function rewrite(written: string, id: string): string {
    const label = findLabel(labels, id);
    if (!label) return written;
    return slug ? `:ref[${slug}/${id}]` : labelText(label);
  }
  return cells.map((cell) => {
    const options = cellTextsWithRoles(cell)
      .filter(({ role, text }) => role === 'markdown' && text.includes(':ref['))
      .reduce<unknown>(
        (options, { path, text }) => withText(options, path, text.replace(OWN_REFERENCE, rewrite)),
        cell.options,
      );
    return { ...cell, options } as Cell;
  });
}
