/** All that speaks against a conversion. Of those that no flag overrules, the first is reported. */
import { lackedByPlatform } from '../../platform';
import type { Context } from '../../transform';
import { layersOf } from '../4-layers';
import { convert } from '../6-fix';
import type { Conversion } from '../conversion';
import type { Refusal } from '../reasons';
import { objectionsToCompiling } from './compiling';
import { differences } from './differences';
import { hazards } from './hazards';
import { objectionsToNesting } from './nesting';
import { needsOf } from './platform';

export function objectionsTo(conversion: Conversion, context: Context): Refusal[] {
  const { file, symbols } = context;
  const layers = layersOf(conversion, file);
  return [
    ...lackedByPlatform(needsOf(conversion, symbols), context),
    ...objectionsToNesting(conversion, layers, file),
    ...objectionsToCompiling(conversion, layers, symbols),
    ...hazards(conversion, symbols),
    ...context.strandedMarkers((fix) => convert(conversion, layers, fix, file)),
    ...differences(conversion, symbols),
  ];
}
