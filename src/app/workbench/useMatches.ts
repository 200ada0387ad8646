import { useMemo } from 'react';
import type { CatalogueEntry } from '../../core/methods/catalogue.ts';
import { FAMILIES } from '../../core/methods/families/families.ts';
import type { Group } from '../../core/methods/groups.ts';
import { isFamilyNamed, isNamed, parseQuery, type Query } from '../methods/search.ts';
import { useReports } from '../methods/useReports.ts';

interface Match {
  id: string;
  name: string;
  group: Group;
}

/** The members of generated families that the text names, by id or as in "gauss 7". None is built. */
function members(text: string, query: Query): Match[] {
  return FAMILIES.flatMap((family) => {
    const sizes = isFamilyNamed(query, family) && query.conditions.length === 0 ? query.sizes : [];
    const sized = family.settings.map(({ range, initial }, i) => (range ? sizes[i] : initial));
    const values =
      family.read(text.trim()) ??
      (sizes.length > 0 && family.settings[0].range ? sized : undefined);
    const fits = family.settings.every(({ range }, i) => {
      const n = Number(values?.[i]);
      return !range || (n >= range.min && n <= range.max);
    });
    return values && fits
      ? { id: family.id(values), name: family.name(values), group: family.group }
      : [];
  });
}

/** The methods that match a search. It is `unfinished` while their properties are being computed. */
export function useMatches(catalogue: CatalogueEntry[], text: string) {
  const { query, named, toCheck } = useMemo(() => {
    const query = parseQuery(text);
    const named = catalogue.filter((entry) => isNamed(query, entry));
    return {
      query,
      named,
      toCheck: query.conditions.length > 0 ? named.map(({ method }) => method) : [],
    };
  }, [catalogue, text]);
  const reports = useReports(toCheck);
  const listed = named
    .map(({ method: { id, name }, group }): Match => ({ id, name, group }))
    .filter(({ id }) => query.conditions.every((holds) => reports[id] && holds(reports[id])));
  const generated = members(text, query).filter(
    ({ id }) => !listed.some((other) => other.id === id),
  );
  // A word may also match a group or an author; methods whose id begins with it come first.
  const rank = ({ id }: Match) =>
    id === text.trim() ? 2 : Number(id.startsWith(query.words[0] ?? ''));
  return {
    matches: [...listed, ...generated].sort((a, b) => rank(b) - rank(a)),
    unfinished: toCheck.some(({ id }) => reports[id] === undefined),
  };
}
