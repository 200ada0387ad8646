import type { ReactNode } from 'react';
import { useTask } from '../../compute/useTask.ts';
import { attempt, Refusal } from '../../core/refusal.ts';
import { Tex } from '../../figure/Tex.tsx';
import { liveValueTex, readLiveValue, type ValueNode } from '../../notebook/values/live-value.ts';
import { useMethod } from '../references.ts';

interface Props {
  node: ValueNode;
  marks: string;
  placeholder: ReactNode;
}

/** A number in the prose that follows its method, kept on one line with the `marks` after it. */
export default function LiveValue({ node, marks, placeholder }: Props) {
  const value = readLiveValue(node);
  const { method, stale } = useMethod(value.method);
  const { result, error } = useTask('report', method);
  const tex = error ? new Refusal(error) : result && attempt(() => liveValueTex(value, result));
  if (tex instanceof Refusal)
    return (
      <span className="muted">
        ({tex.message}){marks}
      </span>
    );
  return (
    <span className="prose-unbroken">
      <span className={stale ? 'muted' : undefined} data-value={value.expression} aria-busy={!tex}>
        {tex ? <Tex>{tex}</Tex> : placeholder}
      </span>
      {marks}
    </span>
  );
}
