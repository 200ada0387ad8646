import type { Code, Nodes, Root } from 'mdast';
import { LIMITS } from '../core/limits.ts';
import { attempt, Refusal } from '../core/refusal.ts';
import { plainLines } from './blocks.ts';
import { cellTextsWithRoles, isCellType, readOptions, type Cell } from './cell.ts';
import { CELL_TYPES } from './cells/registry.ts';
import { Fault } from './fault.ts';
import { readFrontMatter, type FrontMatter } from './front-matter.ts';
import { labelNodes, type Labels } from './labels.ts';
import { descendants, lineOfNode, parseMarkdown } from './markdown.ts';
import { readYaml, type LineOf } from './yaml.ts';

declare module 'mdast' {
  interface CodeData {
    /** The Markdown in the options of the cell that this fence holds. */
    optionProse?: string[];
  }
}

/** A cell with its place in the file. */
export type PlacedCell = Cell & { lineOf: LineOf };

export interface Notebook {
  /** The file, without a byte-order mark and with \n for every line ending. */
  source: string;
  meta: FrontMatter;
  /** The line of a key of the front matter. */
  lineOf: LineOf;
  root: Root;
  labels: Labels;
  cells: PlacedCell[];
  /** What each cell's fence in `root` holds: the cell, or what is wrong with it. */
  fences: Map<Code, PlacedCell | Fault>;
  /** The rest of the notebook can be shown in spite of these. */
  faults: Fault[];
}

const isFence = (node: Nodes): node is Code => node.type === 'code' && !!node.lang?.startsWith('{');

const freeFences = (node: Nodes): Code[] =>
  node.type === 'root' || node.type === 'containerDirective'
    ? node.children.flatMap(freeFences)
    : [node].filter(isFence);

/** Parses a notebook, refusing only one that cannot be shown at all. `checkNotebook` finds the rest. */
export function parseNotebook(file: string, parseProse = parseMarkdown): Notebook {
  if (file.length > LIMITS.fileBytes || new TextEncoder().encode(file).length > LIMITS.fileBytes) {
    throw new Fault(`a notebook may have at most ${LIMITS.fileBytes / 2 ** 20} MB`, 1);
  }
  const source = plainLines(file);
  const { meta, lineOf, rest } = readFrontMatter(source);
  const { root, faults } = parseProse(rest);
  const nodes = descendants(root).filter(isFence);
  if (nodes.length > LIMITS.cells) {
    throw new Fault(
      `a notebook may have at most ${LIMITS.cells} cells`,
      lineOfNode(nodes[LIMITS.cells]),
    );
  }

  const free = new Set(freeFences(root));
  const fences: Notebook['fences'] = new Map();
  const cells: PlacedCell[] = [];
  for (const node of nodes) {
    const cell = attempt(() => {
      if (!free.has(node))
        throw new Fault('a cell cannot stand in a list or a quotation', lineOfNode(node));
      return readCell(node, source, cells);
    }) as PlacedCell | Fault;
    fences.set(node, cell);
    if (cell instanceof Refusal) faults.push(cell);
    else {
      cells.push(cell);
      const prose = cellTextsWithRoles(cell).filter(({ role }) => role === 'markdown');
      node.data = { ...node.data, optionProse: prose.map(({ text }) => text) };
    }
  }
  const { labels, faults: mislabelled } = labelNodes(root, fences);
  return { source, meta, lineOf, root, labels, cells, fences, faults: [...faults, ...mislabelled] };
}

function readCell(node: Code, source: string, earlier: Cell[]): PlacedCell {
  const line = lineOfNode(node);
  const type = node.lang?.replace(/^\{(.*)\}$/, '$1') ?? '';
  if (!isCellType(type)) {
    throw new Fault(
      `${node.lang} is not a type of cell; there are ${Object.keys(CELL_TYPES).join(', ')}`,
      line,
    );
  }
  if (node.meta) throw new Fault('the options of a cell go on the lines below its type', line);
  const raw = source.slice(node.position?.start.offset, node.position?.end.offset);
  if (!/\n\s*(```|~~~)[`~]*\s*$/.test(raw) || /^```\{/m.test(node.value)) {
    throw new Fault('this cell is not closed by ```', line);
  }
  const { value: options, lineOf } = readYaml(`${node.value}\n`, line + 1, (data) =>
    readOptions(type, data),
  );
  // No id that an author can write has a full stop.
  const id = options.id ?? `${type}.${earlier.filter((cell) => cell.type === type).length + 1}`;
  if (earlier.some((cell) => cell.id === id))
    throw new Fault(`id: ${id} is used twice`, lineOf(['id']));
  return { type, id, options, lineOf } as PlacedCell;
}
