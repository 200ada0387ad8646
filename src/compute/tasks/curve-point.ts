import type { Family } from '../../core/report/map/family.ts';
import { curvePoint, type CurveKind } from '../../core/report/map/plane.ts';

export const run = (input: { family: Family; kind: CurveKind; near: string[] }) =>
  curvePoint(input.family, input.kind, input.near);
