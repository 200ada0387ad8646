import { Tex } from '../../figure/Tex.tsx';

/** How to read the conditions of a Rosenbrock method. */
export function RosenbrockKey({ isDae }: { isDae: boolean }) {
  return (
    <>
      <Tex>{'B = \\alpha + \\Gamma'}</Tex> and <Tex>{'c = \\alpha\\mathbf 1'}</Tex>. Powers of
      vectors, and products with a dot, are taken entry by entry.
      {isDae && (
        <>
          {' '}
          A dot in a tree stands for <Tex>f</Tex> and a ring for the constraint <Tex>g</Tex>. Trees
          that would repeat a condition are left out.
        </>
      )}
    </>
  );
}
