/** The dependencies in an `ivy.xml`, as they are written. */
import { dependencyOn, type Dependency } from '../libraries/coordinates';
import { elementsAt, type Xml } from '../xml';

export function readIvyFile(xml: Xml | undefined): Dependency[] {
  const root = xml?.root;
  const organisation = elementsAt(root, 'info').at(0)?.attributes.organisation ?? '';
  return elementsAt(root, 'dependencies', 'dependency').map((element) => {
    const { org = organisation, name = '', rev = '', conf = '', transitive } = element.attributes;
    const own = conf.split(';').flatMap((mapping) => mapping.split('->')[0].split(','));
    const excluded = elementsAt(element, 'exclude').map(
      ({ attributes }) => `${attributes.org ?? '*'}:${attributes.module ?? attributes.name ?? '*'}`,
    );
    return dependencyOn(
      { group: org, artifact: name, version: rev },
      {
        scope: own.every((each) => /test/i.test(each)) ? 'test' : '',
        exclusions: transitive === 'false' ? ['*:*'] : excluded,
      },
    );
  });
}
