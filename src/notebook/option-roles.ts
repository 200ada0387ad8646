export type Path = (string | number)[];

export interface Marked {
  role: string;
  text: string;
  path: Path;
}

/** The fields by which valibot's schemas hold one another. */
export interface SchemaNode {
  type: string;
  metadata?: { role?: string };
  pipe?: readonly SchemaNode[];
  default?: unknown;
  wrapped?: SchemaNode;
  options?: readonly unknown[];
  item?: SchemaNode;
  entries?: Record<string, SchemaNode>;
}

/** Every text in `value` to which `schema` gives a role: references and Markdown. */
export function marked(schema: { type: string }, value: unknown, path: Path = []): Marked[] {
  const { type, metadata, pipe, wrapped, options, item, entries } = schema as SchemaNode;
  if (value === undefined || value === null) return [];
  if (metadata?.role)
    return typeof value === 'string' ? [{ role: metadata.role, text: value, path }] : [];
  if (pipe) return pipe.flatMap((step) => marked(step, value, path));
  if (wrapped) return marked(wrapped, value, path);
  if (type === 'union' || type === 'variant') {
    return (
      (options as SchemaNode[])
        .map((option) => marked(option, value, path))
        .find((found) => found.length) ?? []
    );
  }
  if (item && Array.isArray(value))
    return value.flatMap((entry, i) => marked(item, entry, [...path, i]));
  return Object.entries(entries ?? {}).flatMap(([key, entry]) =>
    marked(entry, (value as Record<string, unknown>)[key], [...path, key]),
  );
}
