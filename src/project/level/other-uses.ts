/** A literal in a property may be edited only if the property serves nothing but levels. */
import type { RunView } from '../build-files';
import type { Setting } from '../setting';

/** A reference to a property, other than as a level or in mere text such as a manifest or a message. */
export interface Use {
  at: Setting;
  /** Set where it is part of the value of another property, whose uses then decide. */
  defines?: string;
}

/** Says what else depends on a property, if anything does. */
export function otherUseOf(
  own: string | undefined,
  usesOf: (property: string) => Use[],
  { nameOf }: RunView,
): string | undefined {
  const properties = new Set(own ? [own] : []);
  for (const property of properties) {
    for (const { at, defines } of usesOf(property)) {
      if (!defines) return `${own?.replace(/^@\d+:/, '')} also serves ${nameOf(at.file)}:${at.line}`;
      properties.add(defines);
    }
  }
  return undefined;
}

/** The property whose value a literal is. */
export const propertyOf = ({ via }: Setting): string | undefined => via?.at(-1)?.property;
