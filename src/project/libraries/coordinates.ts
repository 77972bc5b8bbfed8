/** How build tools name a library. */

export interface Coordinates {
  group: string;
  artifact: string;
  version: string;
}

export interface Dependency extends Coordinates {
  type: string;
  classifier: string;
  scope: string;
  /** Whether it is kept from those who depend on its owner. */
  isOptional: boolean;
  /** As `group:artifact`, where either may be `*`. */
  exclusions: string[];
  systemPath: string;
}

export const keyOf = ({ group, artifact }: Omit<Coordinates, 'version'>): string => `${group}:${artifact}`;

export const variantOf = (dependency: Dependency): string => `${keyOf(dependency)}:${dependency.classifier}`;

export const dependencyOn = (coordinates: Coordinates, more: Partial<Dependency>): Dependency => ({
  ...coordinates,
  type: '',
  classifier: '',
  scope: '',
  isOptional: false,
  exclusions: [],
  systemPath: '',
  ...more,
});
