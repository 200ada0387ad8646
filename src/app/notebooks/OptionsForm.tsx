import { useEffect, useId, useState } from 'react';
import manual from '../../../docs/cells.md?raw';
import { loadCatalogue } from '../../core/methods/catalogue.ts';
import { PROBLEMS } from '../../core/problems/catalogue.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { same, type Cell } from '../../notebook/cell.ts';
import { fieldsOf, type Field } from '../../notebook/form-fields.ts';
import { writeYaml } from '../../notebook/write-yaml.ts';
import { readYaml } from '../../notebook/yaml.ts';
import { IdInput } from './IdInput.tsx';

interface Props {
  type?: string;
  schema: { type: string };
  /** The options as typed, not as validated, so that a faulty cell has a form too. */
  values: Record<string, unknown>;
  cells: readonly Cell[];
  refuseId(id: string): string | undefined;
  onChange(name: string, value: unknown): void;
}

const ALWAYS_SHOWN = ['caption', 'summary'];

export function OptionsForm({ type, schema, values, cells, refuseId, onChange }: Props) {
  // The main fields are fixed when the form opens, so that none moves while it is typed in.
  const [given] = useState(Object.keys(values));
  const known = fieldsOf(schema).filter(
    ({ name }) => type !== undefined || name !== 'format' || values.format !== '1',
  );
  const others = [...new Set([...given, ...Object.keys(values)])]
    .filter((name) => !fieldsOf(schema).some((field) => field.name === name))
    .map((name): Field => ({ name, kind: 'yaml', required: false }));
  const fields = [...known, ...others].map((field): Field =>
    field.name === 'from' && (type === 'method' || type === 'problem')
      ? { ...field, kind: 'reference', role: type }
      : field,
  );
  const isMain = ({ name, required }: Field) =>
    required || given.includes(name) || ALWAYS_SHOWN.includes(name);
  const row = (field: Field) => (
    <Row
      key={field.name}
      field={field}
      refuseId={refuseId}
      help={type && helpFor(type, field.name)}
      value={Object.hasOwn(values, field.name) ? values[field.name] : undefined}
      cells={field.name === 'from' ? [] : cells}
      onChange={(value) => onChange(field.name, value)}
    />
  );
  return (
    <>
      <div className="draft-form">{fields.filter(isMain).map(row)}</div>
      <details>
        <summary>More options</summary>
        <div className="draft-form">{fields.filter((field) => !isMain(field)).map(row)}</div>
      </details>
    </>
  );
}

interface InputProps {
  field: Field;
  value: unknown;
  onChange(value: unknown): void;
}

type RowProps = InputProps & Pick<Props, 'cells' | 'refuseId'>;

function Row({ help, ...props }: RowProps & { help?: string }) {
  const id = useId();
  return (
    <>
      <label id={`${id}-label`} htmlFor={id}>
        {props.field.name}
      </label>
      <div>
        <Input id={id} {...props} />
        {help && <small className="draft-help">{help}</small>}
      </div>
    </>
  );
}

function Input({ cells, refuseId, ...props }: RowProps & { id: string }) {
  const { id, field, value, onChange } = props;
  const items = [value ?? ('many' in field ? field.fallback : undefined) ?? []].flat();
  const words = items.filter((item) => typeof item === 'string');
  const fits = words.length === items.length && ('many' in field || !Array.isArray(value));
  if (!fits || field.kind === 'yaml') return <YamlInput {...props} />;
  if (field.kind === 'reference')
    return (
      <ReferenceInput
        {...{ id, cells, onChange }}
        role={field.role}
        many={field.many}
        chosen={words}
      />
    );
  const [word = ''] = words;
  if (field.name === 'id') return <IdInput {...{ id, onChange }} value={word} refuse={refuseId} />;
  const set = ({ target }: { target: { value: string } }) => onChange(target.value || undefined);
  const fallback = field.fallback === undefined ? '' : String(field.fallback);
  if (field.kind !== 'choice')
    return (
      <textarea
        id={id}
        rows={word.split('\n').length}
        placeholder={fallback}
        value={word}
        onChange={set}
      />
    );
  if (field.many) {
    const toggle = (one: string) =>
      onChange(words.includes(one) ? words.filter((other) => other !== one) : [...words, one]);
    return (
      <div className="controls" role="group" aria-labelledby={`${id}-label`}>
        {[...new Set([...field.words, ...words])].map((one) => (
          <label key={one}>
            <input type="checkbox" checked={words.includes(one)} onChange={() => toggle(one)} />
            {one}
          </label>
        ))}
      </div>
    );
  }
  return (
    <select id={id} value={word} onChange={set}>
      <option value="">{fallback ? `default (${fallback})` : 'default'}</option>
      {[...new Set([...field.words, ...words])].map((one) => (
        <option key={one}>{one}</option>
      ))}
    </select>
  );
}

const yamlText = (value: unknown) => (value === undefined ? '' : writeYaml(value).trimEnd());

function YamlInput({ id, value, onChange }: InputProps & { id: string }) {
  const [typed, setTyped] = useState<{ text: string; value: unknown; fault?: string }>();
  const { text, fault } =
    typed && same(typed.value, value) ? typed : { text: yamlText(value), fault: undefined };

  function type(text: string): void {
    const read = text.trim() ? attempt(() => readYaml(text, 1, (data) => data).value) : undefined;
    if (read instanceof Refusal) return setTyped({ text, value, fault: read.message });
    setTyped({ text, value: read });
    onChange(read);
  }
  return (
    <>
      <textarea
        id={id}
        className="draft-code"
        placeholder="YAML"
        spellCheck={false}
        aria-invalid={fault !== undefined}
        rows={text.split('\n').length}
        value={text}
        onChange={({ target }) => type(target.value)}
      />
      <p role="status" className="message bad" hidden={!fault}>
        {fault && `Not used yet: ${fault}`}
      </p>
    </>
  );
}

const COMMON: Record<string, string | undefined> = {
  id: 'the name by which other cells and links refer to this one; they follow if you change it',
  caption: 'what to look at; Markdown, with formulas between $ signs',
};

/** The rows of the tables under a heading of the manual, each as its list of entries. */
function rowsUnder(heading: string): string[][] {
  const section = manual.split(/^## /m).find((text) => text.startsWith(`${heading}\n`)) ?? '';
  return section
    .split('\n')
    .filter((line) => line.startsWith('|'))
    .map((line) => line.split(/(?<!\\)\|/).slice(1, -1));
}

/** What the manual says of an option, as plain text, so that the form and the manual agree. */
function helpFor(type: string, option: string): string | undefined {
  const rows = [...rowsUnder(type), ...rowsUnder('Options of every run')];
  const meaning = rows.find(([names]) => names.includes(`\`${option}\``))?.at(-1);
  return (
    COMMON[option] ??
    meaning
      ?.replace(/\[([^\]]+)\]\([^)]*\)/g, '$1')
      .replace(/[`\\]/g, '')
      .trim()
  );
}

interface ReferenceProps {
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
  solver: async () => (await import('../../core/solvers/schemes/table.ts')).BUILT_IN_SOLVERS,
};

function ReferenceInput({ id, role, many, chosen, cells, onChange }: ReferenceProps) {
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
