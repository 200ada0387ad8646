export type Path = (string | number)[];

export interface RoleText {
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
export function textsWithRoles(
  schema: { type: string },
  value: unknown,
  path: Path = [],
): RoleText[] {
  const { type, metadata, pipe, wrapped, options, item, entries } = schema as SchemaNode;
  if (value === undefined || value === null) return [];
  if (metadata?.role)
    return typeof value === 'string' ? [{ role: metadata.role, text: value, path }] : [];
  if (pipe) return pipe.flatMap((step) => textsWithRoles(step, value, path));
  if (wrapped) return textsWithRoles(wrapped, value, path);
  if (type === 'union' || type === 'variant') {
    return (
      (options as SchemaNode[])
        .map((option) => textsWithRoles(option, value, path))
        .find((found) => found.length) ?? []
    );
  }
  if (item && Array.isArray(value))
    return value.flatMap((entry, i) => textsWithRoles(item, entry, [...path, i]));
  return Object.entries(entries ?? {}).flatMap(([key, entry]) =>
    textsWithRoles(entry, (value as Record<string, unknown>)[key], [...path, key]),
  );
}
