import type { Code, Nodes, Parents, Table } from 'mdast';
import type { ContainerDirective } from 'mdast-util-directive';
import { createContext, createElement, Fragment, memo, use, useMemo, type ReactNode } from 'react';
import { isShort, withUnbrokenFactors } from '../../figure/line-breaks.ts';
import { focusableIfScrolling, Tex } from '../../figure/Tex.tsx';
import { termName } from '../../notebook/course/links.ts';
import { excessFormulas, PAGE_IS_FULL, type FormulaSource } from '../../notebook/formula-budget.ts';
import { BLOCKS, parseMarkdown, plainText } from '../../notebook/markdown.ts';
import { LazyValue } from './LazyValue.tsx';
import { Equation, LabelName, Reference } from './Reference.tsx';
import { Term } from './Term.tsx';
import './prose.css';

/** The formulas that the page has no room for. */
const ExcessContext = createContext<ReadonlyMap<FormulaSource, Nodes>>(new Map());

/** Bounds the formulas of a whole text, with those of its cells. */
function WithinBudget({ root, children }: { root: Parents; children: ReactNode }) {
  const excess = useMemo(() => excessFormulas(root), [root]);
  const outer = use(ExcessContext);
  return <ExcessContext value={excess.size > 0 ? excess : outer}>{children}</ExcessContext>;
}

/** Typeset `children`, or their `text` if the page is full. The first such text says why. */
function IfRoom(props: { source: FormulaSource; text: string; children: ReactNode }) {
  const excess = use(ExcessContext);
  if (!excess.has(props.source)) return props.children;
  const [first] = excess.keys();
  return (
    <>
      {first === props.source && (
        <span className="tex-refused">
          From here on formulas are shown as typed: {PAGE_IS_FULL}.{' '}
        </span>
      )}
      {props.text}
    </>
  );
}

/** Prose with maths, from text. With `inline`, a single paragraph comes without its `<p>`. */
export const Markdown = memo(function Markdown({
  children,
  inline,
}: {
  children: string;
  inline?: boolean;
}) {
  const { root } = parseMarkdown(children);
  const [first, second] = root.children;
  const shown = inline && first?.type === 'paragraph' && !second ? first : root;
  return (
    <IfRoom source={children} text={children}>
      <WithinBudget root={shown}>{renderChildren(shown)}</WithinBudget>
    </IfRoom>
  );
});

const TAGS: Partial<Record<Nodes['type'], string>> = {
  paragraph: 'p',
  emphasis: 'em',
  delete: 'del',
  blockquote: 'blockquote',
};

/** An apostrophe inside a word. One at the end of a word may be a prime. */
const APOSTROPHE = /(\p{L})'(?=\p{L})/gu;
const PUNCTUATION = /^[.,;:!?)]+/;
const UNIT_OR_PUNCTUATION = /^[°%.,;:!?)]+/;

/** The punctuation after a formula or live value. It is set with them, so that no line starts with it. */
function marksAfter(node?: Nodes, next?: Nodes): string {
  if (next?.type !== 'text') return '';
  if (node?.type === 'inlineMath') return PUNCTUATION.exec(next.value)?.[0] ?? '';
  const isValue = node?.type === 'textDirective' && node.name === 'value';
  return (isValue && UNIT_OR_PUNCTUATION.exec(next.value)?.[0]) || '';
}

/** Prevents a line break after the hyphen of a name such as "A-stable". */
const withWholeNames = (text: string): ReactNode =>
  text.split(/\b([A-Z]-\p{L}+)/u).map((part, i) =>
    i % 2 ? (
      <span key={i} className="prose-unbroken">
        {part}
      </span>
    ) : (
      part
    ),
  );

/** The children of a node of `parseMarkdown`'s tree. Only the elements named here can result. */
export function renderProse(parent: Parents, renderFence?: (node: Code) => ReactNode): ReactNode {
  return <WithinBudget root={parent}>{renderChildren(parent, renderFence)}</WithinBudget>;
}

function renderChildren(parent: Parents, renderFence?: (node: Code) => ReactNode): ReactNode {
  const inside = (node: Parents) => renderChildren(node, renderFence);

  function render(node: Nodes, before?: Nodes, after?: Nodes): ReactNode {
    switch (node.type) {
      case 'text':
        return withWholeNames(
          node.value.slice(marksAfter(before, node).length).replace(APOSTROPHE, '$1’'),
        );
      case 'inlineMath': {
        const mark = marksAfter(node, after);
        const tex = withUnbrokenFactors(node.value) + (mark && `\\textnormal{${mark}}`);
        return (
          <IfRoom source={node} text={`$${node.value}$${mark}`}>
            <span className={isShort(node.value) ? 'prose-unbroken' : undefined}>
              <Tex>{tex}</Tex>
            </span>
          </IfRoom>
        );
      }
      case 'math':
        return (
          <IfRoom source={node} text={` $$${node.value}$$ `}>
            {node.data?.label ? (
              <Equation tex={node.value} label={node.data.label} anchor={node.data.anchor} />
            ) : (
              <Tex display>{node.value}</Tex>
            )}
          </IfRoom>
        );
      case 'heading':
        // The title is the page's one h1.
        return createElement(
          `h${Math.max(node.depth, 2)}`,
          { 'data-anchor': node.data?.anchor },
          inside(node),
        );
      case 'strong':
        return <strong data-anchor={node.data?.anchor}>{inside(node)}</strong>;
      case 'list':
        return node.ordered ? (
          <ol start={node.start ?? 1}>{inside(node)}</ol>
        ) : (
          <ul>{inside(node)}</ul>
        );
      case 'listItem': {
        const [first, second] = node.children;
        return <li>{inside(first?.type === 'paragraph' && !second ? first : node)}</li>;
      }
      case 'link':
        return (
          <a href={node.url} rel="noreferrer">
            {inside(node)}
          </a>
        );
      case 'image':
        return (
          <img
            className="prose-image"
            src={/^data:/i.test(node.url) ? node.url : `./lessons/${node.url}`}
            alt={node.alt ?? ''}
          />
        );
      case 'inlineCode':
        return <code>{node.value}</code>;
      case 'code':
        return renderFence?.(node) ?? <pre className="prose-code">{node.value}</pre>;
      case 'break':
        return <br />;
      case 'thematicBreak':
        return <hr className="prose-rule" />;
      case 'table':
        return renderTable(node);
      case 'containerDirective':
        return renderBlock(node, inside);
      case 'textDirective':
        if (node.name === 'term')
          return (
            <Term name={termName(node)} Prose={Markdown}>
              {inside(node)}
            </Term>
          );
        if (node.name === 'ref') return <Reference target={plainText(node)} />;
        return <LazyValue node={node} marks={marksAfter(node, after)} />;
      default:
        return 'children' in node && createElement(TAGS[node.type] ?? Fragment, null, inside(node));
    }
  }
  return parent.children.map((node, i, all) => (
    <Fragment key={i}>{render(node, all[i - 1], all[i + 1])}</Fragment>
  ));
}

function renderTable({ children: [head, ...rows], align }: Table): ReactNode {
  const cells = (row: Table['children'][number], isHead: boolean) =>
    row.children.map((cell, j) => {
      const Tag = isHead && cell.children.length > 0 ? 'th' : 'td';
      return (
        <Tag key={j} style={{ textAlign: align?.[j] ?? 'left' }}>
          {renderChildren(cell)}
        </Tag>
      );
    });
  return (
    <div className="prose-table" ref={focusableIfScrolling}>
      <table>
        <thead>
          <tr>{cells(head, true)}</tr>
        </thead>
        <tbody>
          {rows.map((row, i) => (
            <tr key={i}>{cells(row, false)}</tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function renderBlock(node: ContainerDirective, inside: (node: Parents) => ReactNode): ReactNode {
  const { label, style } = BLOCKS[node.name];
  const [first, ...rest] = node.children;
  const title = first?.type === 'paragraph' && first.data?.directiveLabel ? first : undefined;
  const body = inside(title ? { ...node, children: rest } : node);
  const heading =
    title && node.name === 'details' ? (
      <b>{inside(title)}</b>
    ) : (
      <>
        <b>{node.data?.label ? <LabelName label={node.data.label} /> : label}</b>
        {title && <> ({inside(title)})</>}
      </>
    );
  if (style === 'folded') {
    return (
      <details className="fold" data-block={node.name}>
        <summary>{heading}</summary>
        {body}
      </details>
    );
  }
  return (
    <div className={`block block-${style}`} data-block={node.name} data-anchor={node.data?.anchor}>
      <p className="block-heading">{heading}</p>
      {body}
    </div>
  );
}
