const { inMaven, parent, pom } = require('../support/builds');
const { testLevels } = require('./marks');

const RAISED = '«1.6→1.7»';
const tags = (values) =>
  Object.entries(values)
    .map(([name, value]) => `\n<${name}>${value}</${name}>`)
    .join('');
const both = (level) => tags({ source: level, target: level });
const properties = (level, more = {}) =>
  tags({ properties: tags({ 'maven.compiler.source': level, 'maven.compiler.target': level, ...more }) });
const plugin = (artifactId, configuration, more = '') => tags({ plugin: tags({ artifactId, configuration }) + more });
const compiler = (configuration, more) => plugin('maven-compiler-plugin', configuration, more);
const plugins = (...all) => tags({ build: tags({ plugins: all.join('') }) });
const managed = (...all) => tags({ build: tags({ pluginManagement: tags({ plugins: all.join('') }) }) });
const executions = (...all) => tags({ executions: all.map((execution) => tags({ execution })).join('') });
const execution = (id, configuration, goal) => tags({ id, configuration, goals: goal ? tags({ goal }) : '' });
const profile = (content, activation = '') =>
  tags({ profiles: tags({ profile: tags({ id: 'p', activation }) + content }) });
const signature = (artifactId, version, groupId = 'org.codehaus.mojo.signature') =>
  plugin('animal-sniffer-maven-plugin', tags({ signature: tags({ groupId, artifactId, version }) }));
const pinned = (version) => plugins(compiler('', tags({ version })));
const one = (content, sources) => ({ 'pom.xml': pom('a', content), ...sources });
const aggregate = (...names) => tags({ packaging: 'pom', modules: names.map((module) => tags({ module })).join('') });
const far = (content) => ({ repository: { [inMaven('far', 1, 'pom', '.m2/repository')]: pom('far', content) } });
const ONLY_RAISED = { isOnlyRaised: true };
const [MAIN, TEST] = [{ 'src/main/java/A.java': true }, { 'src/test/java/A.java': true }];

describe('what is shown not to govern the change is left in silence', () =>
  testLevels({
    'a project on Java 8': one(properties('1.8') + plugins(signature('java18', '1.0'))),
    'a property that the plugin overrides': one(properties('1.6') + plugins(compiler(both('1.8')))),
    'source and target beside a release': one(properties('1.6', { 'maven.compiler.release': 8 }) + pinned('3.8.1')),
    'a signature that was left below the compiler on purpose': one(
      properties('1.7') + plugins(signature('java16', '1.1')),
    ),
    'a level in a profile that is active by default': one(profile(properties('17'), tags({ activeByDefault: true }))),
    "Maven 4's level": one(tags({ build: tags({ sources: tags({ source: tags({ targetVersion: 17 }) }) }) })),
    'a tool that does not read Java, beside a compiler on 8': one(
      properties('1.8') +
        plugins(
          plugin('rpm-maven-plugin', tags({ release: 5 })),
          plugin('javacc-maven-plugin', tags({ jdkVersion: '1.5' })),
        ),
    ),
    'the level of the tests': one(properties('1.7', { 'maven.compiler.testSource': '1.5' })),
    'the level of the main code': one(
      properties('1.6', { 'maven.compiler.testSource': '1.8', 'maven.compiler.testTarget': '1.8' }),
      TEST,
    ),
    'an execution that is switched off': one(
      plugins(
        compiler(
          '',
          executions(
            execution('default-compile', both('1.5')) + tags({ phase: 'none' }),
            execution('own', both('1.8'), 'compile'),
          ),
        ),
      ),
    ),
    'an execution for other folders': one(
      properties('1.8') +
        plugins(
          compiler(
            '',
            executions(
              execution(
                'old',
                both('1.5') + tags({ compileSourceRoots: tags({ root: '${basedir}/src/java5' }) }),
                'compile',
              ),
            ),
          ),
        ),
    ),
    "a parent's level that the module overrides": {
      'pom.xml': pom('top', aggregate('a') + properties('1.5')),
      'a/pom.xml': pom('a', parent('top') + properties(RAISED)),
      'a/src/main/java/A.java': true,
    },
    'a plugin that is only managed': one(properties('1.7') + managed(plugin('aspectj-maven-plugin', both('1.5')))),
    'values that are no Java level': one(
      properties('1.7') + plugins(plugin('jaxb2-maven-plugin', tags({ target: '2.1', debugLevel: 5, version: '1.6' }))),
    ),
    "a profile that a repository's parent offers on request": [
      one(parent('far') + properties('1.8')),
      far(
        profile(
          tags({ properties: tags({ 'maven.compiler.release': 6 }) }),
          tags({ file: tags({ exists: 'build-6' }) }),
        ),
      ),
    ],
    'a missing parent of a project on Java 8': one(parent('absent') + properties('1.8')),
    'the level of the running JDK': one(properties('1.8') + profile(properties('${java.specification.version}'))),
  }));

describe('each level of the compiler is raised', () =>
  testLevels({
    'an execution that overrides the plugin': one(
      plugins(compiler(both('1.8'), executions(execution('default-compile', both(RAISED))))),
    ),
    'an execution of its own': one(
      properties('1.8') + plugins(compiler('', executions(execution('old', both(RAISED), 'compile')))),
    ),
    'the levels of the tests': one(properties(RAISED, { 'maven.compiler.testSource': '«1.5→1.7»' }), {
      ...MAIN,
      ...TEST,
    }),
    'the execution for the tests': one(
      properties('1.8') + plugins(compiler('', executions(execution('default-testCompile', both(RAISED))))),
      TEST,
    ),
    'a profile on request': one(properties('«1.5→1.7»') + profile(properties(RAISED))),
    'a release in a profile': one(
      properties(RAISED) +
        profile(tags({ properties: tags({ 'maven.compiler.release': '«6→7»' }) }), tags({ jdk: '[9,)' })),
    ),
    'a profile for an old JDK, which is named too': one(
      properties(RAISED) + profile(properties(RAISED), tags({ jdk: '«1.6»' })),
    ),
    'a property that a profile sets again': one(
      tags({ properties: tags({ jdk: RAISED }) }) +
        plugins(compiler(both('${jdk}'))) +
        profile(tags({ properties: tags({ jdk: '«1.5→1.7»' }) })),
    ),
    arguments: one(plugins(compiler(tags({ compilerArgs: tags({ arg: '-source' }) + tags({ arg: RAISED }) })))),
    "a parent's plugin, over the module's management": {
      'pom.xml': pom('top', aggregate('a') + plugins(compiler(both(RAISED)))),
      'a/pom.xml': pom('a', parent('top') + managed(compiler(both('1.8')))),
      'a/src/main/java/A.java': true,
    },
    'a POM elsewhere that names the sources': {
      'poms/a/pom.xml': pom('a', properties(RAISED) + tags({ build: tags({ sourceDirectory: '../../src' }) })),
      'poms/b/pom.xml': pom('b', properties('1.6') + tags({ build: tags({ sourceDirectory: '../../other' }) })),
      'src/A.java': true,
    },
    'source and target beside a release that the plugin is too old for': one(
      properties(RAISED, { 'maven.compiler.release': 8 }) + pinned('3.1'),
    ),
    'what .mvn gives over the POM': {
      ...one(properties('1.8')),
      '.mvn/maven.config': `-B -Dmaven.compiler.source=${RAISED}`,
    },
    'the target of tests that share the source level': [
      one(properties(RAISED, { 'maven.compiler.testTarget': RAISED }), {
        ...MAIN,
        'src/test/java/B.java': 'class B {}',
      }),
      ONLY_RAISED,
    ],
    'the target of a module that shares the source level': [
      {
        'pom.xml': pom('top', aggregate('a', 'b', 'c') + properties(RAISED)),
        'a/pom.xml': pom('a', parent('top')),
        'b/pom.xml': pom('b', parent('top') + tags({ properties: tags({ 'maven.compiler.target': RAISED }) })),
        'c/pom.xml': pom('c', parent('top') + properties('1.5')),
        'a/src/main/java/A.java': true,
        'b/src/main/java/B.java': 'class B {}',
        'c/src/main/java/C.java': 'class C {}',
      },
      ONLY_RAISED,
    ],
    'a value in CDATA, or beside a comment': one(
      plugins(compiler(tags({ source: `<![CDATA[${RAISED}]]>`, target: `<!-- 1.6 -->${RAISED}` }))),
    ),
  }));

describe('other plugins', () =>
  testLevels({
    'javadoc, in the build and in the site': one(
      properties(RAISED) +
        managed(plugin('maven-javadoc-plugin', tags({ source: RAISED }))) +
        tags({ reporting: tags({ plugins: plugin('maven-javadoc-plugin', tags({ source: '«1.5→1.7»' })) }) }),
    ),
    "animal-sniffer's signature, with its version": one(
      properties(RAISED) + plugins(signature('«java16→java17»', '1.«1→0»').replace('\n<version>', '<version>')),
    ),
    'a signature whose version stays': one(properties(RAISED) + plugins(signature('«java15→java17»', '1.0'))),
    'a signature for Java 8': [
      one(properties('«1.6→11»') + plugins(signature('«java16→java18»', '«1.1→1.0»'))),
      { args: ['--release', '11'] },
    ],
    'a signature of one vendor': one(properties(RAISED) + plugins(signature('«java16-sun»', '1.11'))),
    "a signature in the properties of a repository's parent": [
      one(
        `${parent('far')}«+<properties><maven.compiler.source>1.7</maven.compiler.source><maven.compiler.target>1.7</maven.compiler.target><api>java17</api><api.version>1.0</api.version></properties>»`,
      ),
      far(properties('1.6', { api: 'java16', 'api.version': '1.1' }) + plugins(signature('${api}', '${api.version}'))),
    ],
    'AspectJ, beside a compiler on 7': one(
      properties('1.7') + plugins(plugin('aspectj-maven-plugin', tags({ complianceLevel: '«1.6»' }))),
    ),
    'GWT and PMD': one(
      properties(RAISED) +
        plugins(
          plugin('gwt-maven-plugin', tags({ sourceLevel: '«1.6»' })),
          plugin('maven-pmd-plugin', tags({ targetJdk: '«1.5»' })),
        ),
    ),
    "PMD on the compiler's property": one(
      properties(RAISED) + plugins(plugin('maven-pmd-plugin', tags({ targetJdk: '${maven.compiler.target}' }))),
    ),
    'Kotlin, which has no 1.7': one(
      properties(RAISED) + plugins(plugin('kotlin-maven-plugin', tags({ jvmTarget: '«1.6»' }))),
    ),
    'Kotlin on the way to 8': [
      one(
        properties('«1.6→1.8»', { 'kotlin.compiler.jvmTarget': '«1.6→1.8»' }) +
          plugins(plugin('kotlin-maven-plugin', '')),
      ),
      { args: ['--release', '8'] },
    ],
    Tycho: {
      'pom.xml': pom(
        'a',
        tags({ packaging: 'eclipse-plugin' }) + plugins(plugin('tycho-compiler-plugin', both(RAISED))),
      ),
      'META-INF/MANIFEST.MF': 'Bundle-RequiredExecutionEnvironment: «J2SE-1.5→JavaSE-1.7»\n',
      'src/A.java': true,
    },
    'a javac task of antrun': one(
      properties('1.7') + plugins(plugin('maven-antrun-plugin', '<target>\n<javac source="«1.6»"/></target>')),
    ),
    'a toolchain': one(
      properties(RAISED) +
        plugins(plugin('maven-toolchains-plugin', tags({ toolchains: tags({ jdk: tags({ version: '«1.6»' }) }) }))),
    ),
    'a range of JDKs that ends before 7': one(
      properties(RAISED) +
        plugins(
          plugin(
            'maven-enforcer-plugin',
            tags({ rules: tags({ requireJavaVersion: tags({ version: '«[1.6,1.7)»' }) }) }),
          ),
        ),
    ),
    'a range of JDKs with no end': one(
      properties(RAISED) +
        plugins(
          plugin('maven-enforcer-plugin', tags({ rules: tags({ requireJavaVersion: tags({ version: '[1.6,)' }) }) })),
        ),
    ),
    'a compiler that is named by its path': one(
      properties(RAISED) + plugins(compiler(tags({ executable: '«/opt/jdk1.6.0/bin/javac»' }))),
    ),
    'GWT with no level of its own': one(
      properties(RAISED) +
        plugins(
          plugin('gwt-maven-plugin', '', tags({ version: '«2.4.0»' }) + executions(execution('js', '', 'compile'))),
        ),
    ),
    'a signature in a property': one(
      properties(RAISED, { 'animal.sniffer.signature': 'org.codehaus.mojo.signature:«java16:1.1→java17:1.0»' }) +
        plugins(plugin('animal-sniffer-maven-plugin', '')),
    ),
    "an aggregator's javadoc": {
      'pom.xml': pom('top', aggregate('a') + plugins(plugin('maven-javadoc-plugin', tags({ source: '«1.6»' })))),
      'a/pom.xml': pom('a', properties(RAISED)),
      'a/src/main/java/A.java': true,
    },
    'a parent that is not here, and may check the level': one(`\n«»${parent('absent')}${properties(RAISED)}`),
  }));

describe('only a literal that serves nothing else is edited', () => {
  const using = (level, more) =>
    tags({ properties: tags({ jdk: level, lib: 'jdk${jdk}' }) }) + plugins(compiler(both('${jdk}')), more ?? '');
  const dependency = (more) =>
    tags({ dependencies: tags({ dependency: tags({ groupId: 'g', artifactId: 'lib', version: 1, ...more }) }) });
  testLevels({
    'a classifier': one(using('«1.6»') + dependency({ classifier: 'jdk${jdk}' })),
    "a library's version": one(using('«1.6»') + dependency({ version: '${jdk}' })),
    'a use through another property': one(using('«1.6»') + dependency({ classifier: '${lib}' })),
    'a use of the standard property': one(
      tags({ properties: tags({ 'maven.compiler.release': '«6»' }) }) +
        tags({ build: tags({ finalName: 'a-${maven.compiler.release}' }) }),
    ),
    'a use in another module': {
      'pom.xml': pom('top', aggregate('a', 'b') + using('«1.6»')),
      'a/pom.xml': pom('a', parent('top')),
      'b/pom.xml': pom('b', parent('top') + dependency({ classifier: '${jdk}' })),
      'a/src/main/java/A.java': true,
    },
    "the project's version": { 'pom.xml': pom('a', plugins(compiler(both('${project.version}'))), '«1.6»') },
    'a value that is put together': one(
      tags({ properties: tags({ minor: 6 }) }) + plugins(compiler(both('«1.${minor}»'))),
    ),
    'a mention in a manifest': one(
      using(
        RAISED,
        plugin('maven-jar-plugin', tags({ archive: tags({ manifestEntries: tags({ 'X-Jdk': '${jdk}' }) }) })),
      ),
    ),
    'a version in a manifest': one(
      using('«1.6»', plugin('maven-bundle-plugin', tags({ instructions: tags({ 'Bundle-Version': '${jdk}' }) }))),
    ),
    'the version to release': one(using('«1.6»', plugin('maven-release-plugin', tags({ releaseVersion: '${jdk}' })))),
    'a path among arguments': one(
      using('«1.6»', plugin('exec-maven-plugin', tags({ compilerArgs: tags({ arg: '/opt/jdk${jdk}/rt.jar' }) }))),
    ),
    'an excluded POM': [one(properties('«1.6»')), { args: ['--exclude', '**/pom.xml'] }],
    'a patterned execution that leaves the file out': one(
      properties(RAISED) +
        plugins(
          compiler(
            '',
            executions(execution('old', both('«1.3»') + tags({ includes: tags({ include: 'applet/**' }) }), 'compile')),
          ),
        ),
    ),
  });
});

describe('a level is added only where the default is known to be lower', () => {
  const added = (level) =>
    `«+<properties><maven.compiler.source>${level}</maven.compiler.source><maven.compiler.target>${level}</maven.compiler.target></properties>»`;
  testLevels({
    'no version of the plugin': one('«»'),
    'no version, and a target of its own': one(`«»${tags({ properties: tags({ 'maven.compiler.target': '1.8' }) })}`),
    'no version, where no default is above 8': [one(added('1.8')), { args: ['--release', '8'] }],
    'no version, and a source level that no older Maven would build': one(
      tags({ properties: tags({ 'maven.compiler.source': RAISED }) }),
    ),
    'a default of 8': one(pinned('3.13.0')),
    'a default of 6': one(added('1.7') + pinned('3.8.1').trimStart()),
    'a sibling with a higher default': {
      'pom.xml': pom('top', aggregate('a', 'b') + pinned('3.1')),
      'a/pom.xml': pom('a', parent('top') + added('1.7')),
      'b/pom.xml': pom('b', parent('top') + pinned('3.13.0')),
      'a/src/main/java/A.java': true,
    },
    "a property that a profile of the repository's parent sets higher": [
      one(`«»${parent('far')}`),
      far(properties('1.6') + profile(properties('1.8'), tags({ jdk: '[11,)' }))),
    ],
  });
});
