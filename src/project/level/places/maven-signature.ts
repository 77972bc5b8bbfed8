/** animal-sniffer's signature in a POM. */
import type { CodeKind } from '../../libraries/dependencies';
import type { PluginRun } from '../../maven/plugins';
import type { Setting } from '../../setting';
import type { Place } from '../place';
import {
  isSignature,
  SIGNATURE_VERSION,
  signatureAdvice,
  signatureFor,
  signaturePlaceAt,
  signaturePlacesIn,
} from '../signature';
import type { MavenRepairs } from './maven-repairs';

export function signaturePlaces(artifact: string, kind: CodeKind, run: PluginRun, repairs: MavenRepairs): Place[] {
  const checksTests = run
    .parameter('checkTestClasses', 'animal.sniffer.checkTestClasses')
    .values.some(({ value }) => value === 'true');
  if (kind === 'test' && !checksTests) return [];
  const configured = configuredPlaces(run, repairs);
  if (configured.length > 0 || !artifact.startsWith('animal-sniffer')) return configured;
  return run
    .parameter('signature', 'animal.sniffer.signature')
    .values.flatMap((setting) =>
      signaturePlacesIn(setting, () =>
        setting.file.endsWith('.pom') ? 'a parent sets it' : repairs.obstacleTo(setting),
      ),
    );
}

/** A signature has a version of its own, so the two are raised together. The enforcer has the same parameter. */
function configuredPlaces(run: PluginRun, repairs: MavenRepairs): Place[] {
  return run.paths
    .filter((path) => /(?:^|\/)signature\/artifactId$/.test(path))
    .flatMap((path) => {
      const [artifacts, versions] = [path, path.replace(/artifactId$/, 'version')].map(
        (each) => run.parameter(each).values,
      );
      const placeOf = (artifact: Setting, i: number): Place => {
        if (!/^java1\d$/.test(artifact.value) || versions.length !== artifacts.length)
          return signaturePlaceAt(artifact);
        return signaturePlaceAt(artifact, (release) => {
          const advice = signatureAdvice(artifact.value, release);
          const parts = [
            repairs.changed(artifact, signatureFor(release), advice),
            ...(versions[i].value === SIGNATURE_VERSION
              ? []
              : [repairs.changed(versions[i], SIGNATURE_VERSION, advice)]),
          ];
          const failed = parts.find(({ raises }) => raises.length === 0);
          return { ...(failed ?? parts[0]), raises: failed ? [] : parts.flatMap(({ raises }) => raises), advice };
        });
      };
      return artifacts.map(placeOf).filter(({ setting }) => isSignature(setting.value));
    });
}
