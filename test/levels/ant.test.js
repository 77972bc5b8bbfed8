const { pom } = require('../support/builds');
const { testLevels } = require('./marks');

const RAISED = '«1.6→1.7»';
const project = (...lines) => `<project>\n${lines.join('\n')}\n</project>`;
const javac = (level, more = 'srcdir="src"') => `<javac ${more} source="${level}" target="${level}"/>`;
const target = (...tasks) => `<target name="t">${tasks.join('\n')}</target>`;
const build = (lines, more) => ({ 'build.xml': project(...[lines].flat()), 'src/A.java': true, ...more });

describe('each task that compiles the change is raised, and no other', () =>
  testLevels({
    'a task for other sources': build(target(javac(RAISED), javac('1.3', 'srcdir="applet"'))),
    'nested and listed folders': build([
      '<path id="all"><pathelement location="src"/></path>',
      `<javac source="${RAISED}"><src refid="all"/></javac>`,
      javac(RAISED, 'srcdir="gen:src"'),
      '<javac source="1.4"><src path="test"/></javac>',
    ]),
    'a filtered copy of the sources': build([
      '<copy todir="out/src"><fileset dir="src"/></copy>',
      javac(RAISED, 'srcdir="out/src"'),
    ]),
    'a build above a POM': {
      'build.xml': project(javac(RAISED, 'srcdir="core/src/main/java"')),
      'core/pom.xml': pom('a', '<properties><maven.compiler.release>«6→7»</maven.compiler.release></properties>'),
      'core/src/main/java/A.java': true,
    },
    'a build beside the sources': {
      'build/build.xml': `<project basedir="..">${javac(RAISED)}</project>`,
      'src/A.java': true,
    },
    'a file of another name': { 'compile.xml': project(target(javac(RAISED))), 'src/A.java': true },
    'a file in a folder of its own': {
      'ant/compile.xml': `<project basedir="..">${target(javac(RAISED))}</project>`,
      'other.ant': project(target(javac(RAISED))),
      'src/A.java': true,
    },
    'a target that is overridden': build(['<import file="common.xml"/>', target(javac(RAISED))], {
      'common.xml': project(target(javac('1.4'))),
    }),
    'a javac in a compiler for other sources': build([
      javac(RAISED),
      '<groovyc srcdir="other"><javac source="1.5"/></groovyc>',
    ]),
    'the target of a task that shares the source level': [
      build(
        [
          `<property name="s" value="${RAISED}"/>`,
          ...['src', 'test'].map((folder) => `<javac srcdir="${folder}" source="\${s}" target="${RAISED}"/>`),
        ],
        { 'test/B.java': 'class B {}' },
      ),
      { isOnlyRaised: true },
    ],
    'the second call of one file': build(
      [
        ['old', '1.4'],
        ['src', RAISED],
      ].map(
        ([dir, jdk]) =>
          `<ant antfile="c.xml"><property name="dir" value="${dir}"/><property name="jdk" value="${jdk}"/></ant>`,
      ),
      { 'c.xml': project(target(javac('${jdk}', 'srcdir="${dir}"'))) },
    ),
    "a value that one developer's file overrides": build(
      ['<property file="local.properties"/>', `<property name="jdk" value="${RAISED}"/>`, javac('${jdk}')],
      { 'local.properties': 'jdk=1.8' },
    ),
    'a property below a comment that ends in a backslash': build(['<property file="a.properties"/>', javac('${jdk}')], {
      'a.properties': `# C:\\jdk\\\r\nhome=C:\\\\\njdk=${RAISED}`,
    }),
    'an include': build('<include file="ant/common.xml"/>', { 'ant/common.xml': project(target(javac(RAISED))) }),
    'an import that knows its own folder': build('<import file="ant/common.xml"/>', {
      'ant/common.xml':
        '<project name="c"><dirname property="here" file="${ant.file.c}"/><property file="${here}/a.properties"/>' +
        `${javac('${jdk}')}</project>`,
      'ant/a.properties': `jdk=${RAISED}`,
    }),
    'an entity': {
      'build.xml': '<!DOCTYPE project [<!ENTITY common SYSTEM "file:./common.ent">]><project>&common;</project>',
      'common.ent': `<property name="a" value="b"/>\n${target(javac(RAISED))}`,
      'src/A.java': true,
    },
    'a preset': build([
      `<presetdef name="jc"><javac source="${RAISED}" target="1.1"/></presetdef>`,
      `<jc srcdir="src" target="${RAISED}"/>`,
    ]),
    "a preset of javac's own name": build([
      `<presetdef name="javac"><javac source="${RAISED}"/></presetdef>`,
      '<javac srcdir="src"/>',
    ]),
    'a macro': build([
      '<macrodef name="compile"><attribute name="dir"/><attribute name="Level" default="1.4"/>',
      '<sequential><javac srcdir="@{dir}" source="@{level}"/></sequential></macrodef>',
      `<compile dir="src" level="${RAISED}"/>`,
      '<compile dir="applet"/>',
    ]),
    "NetBeans' macros": build('<import file="nbproject/build-impl.xml"/>', {
      'nbproject/build-impl.xml': project(
        target('<property file="nbproject/project.properties"/>'),
        target(
          '<macrodef name="javac" uri="urn:x"><attribute name="srcdir" default="${src.dir}"/><sequential><javac srcdir="@{srcdir}" source="${javac.source}"/></sequential></macrodef>',
        ),
        target('<x:javac xmlns:x="urn:x"/>'),
      ),
      'nbproject/project.properties': `src.dir=src\njavac.source=${RAISED}\n`,
    }),
    'a build that another one calls': build(
      [`<property name="jdk" value="${RAISED}"/>`, '<ant antfile="ant/compile.xml"/>'],
      {
        'ant/compile.xml': project(target(javac('${jdk}'))),
      },
    ),
    'each value of a condition': build([
      `<condition property="jdk" value="«1.5→1.7»" else="${RAISED}"/>`,
      '<property name="jdk" value="1.4"/>',
      javac('${jdk}'),
    ]),
    "Ant's own default": build([
      `<property name="ant.build.javac.source" value="${RAISED}"/>`,
      '<javac srcdir="src"/>',
    ]),
    arguments: build(`<javac srcdir="src"><compilerarg line="-Xlint -source ${RAISED}"/></javac>`),
    javadoc: build([
      javac(RAISED),
      `<javadoc source="${RAISED}"><packageset dir="src"/></javadoc>`,
      '<antcall target="1.6"/>',
    ]),
    'a property that is also mentioned': build([
      `<property name="jdk" value="${RAISED}"/>`,
      javac('${jdk}'),
      '<echo message="${jdk}"/>',
    ]),
    "Android's build": build(['<property file="ant.properties"/>', '<import file="${sdk.dir}/tools/ant/build.xml"/>'], {
      'ant.properties': `java.source=${RAISED}\njava.target=${RAISED}`,
    }),
  }));

describe('what is in doubt, or serves something else, is named', () =>
  testLevels({
    'folders that are not known': build(javac('«1.6»', 'srcdir="${given}"')),
    'patterns that leave the file out': build([javac(RAISED), javac('«1.3»', 'srcdir="src" includes="applet/**"')]),
    'a property in the name of a jar': build([
      '<property name="jdk" value="«1.6»"/>',
      javac('${jdk}'),
      '<jar destfile="a-${jdk}.jar"/>',
    ]),
    'a property in another one': build(['<property file="a.properties"/>', javac('${jdk}'), '<mkdir dir="${lib}"/>'], {
      'a.properties': 'jdk=«1.6»\nlib=lib/${jdk}',
    }),
    'a target that is called for several folders': build([
      target(javac('${jdk}', 'srcdir="${dir}"')),
      ...[
        ['src', '«1.6»'],
        ['old', '«1.4»'],
      ].map(
        ([dir, jdk]) =>
          `<antcall target="t"><param name="dir" value="${dir}"/><param name="jdk" value="${jdk}"/></antcall>`,
      ),
    ]),
    'a file for the builds of many folders': {
      'build.xml': project('<subant genericantfile="each.xml"><dirset dir="."/></subant>'),
      'each.xml': project(target(javac('«1.6»'))),
      'a/src/A.java': true,
    },
    "an attribute of a macro in a jar's name": build([
      '<macrodef name="m"><attribute name="jdk"/><sequential>',
      javac('@{jdk}'),
      '<jar destfile="a-@{jdk}.jar"/></sequential></macrodef>',
      '<m jdk="«1.6»"/>',
    ]),
    'a property in text': build([
      '<property name="jdk" value="«1.6»"/>',
      javac('${jdk}'),
      '<replace><replacevalue>${jdk}</replacevalue></replace>',
    ]),
    'a property in ivy.xml': build(['<property name="jdk" value="«1.6»"/>', javac('${jdk}')], {
      'ivy.xml': '<ivy-module><dependencies><dependency name="a-${jdk}"/></dependencies></ivy-module>',
    }),
    'an installed compiler': build([
      `<javac srcdir="src" source="${RAISED}"`,
      'executable="«/opt/jdk1.6.0/bin/javac»"/>',
    ]),
    'another compiler': build([javac(RAISED), '<iajc sourceroots="src" source="«1.5»"/>']),
    'a signature': build([javac(RAISED), '<check-signature signature="«lib/java16-1.1.signature»"/>']),
    "the default of Android's build": build('<import file="«${sdk.dir}/tools/ant/build.xml»"/>'),
    'no level': { 'build.xml': '«»<project><javac srcdir="src"/></project>', 'src/A.java': true },
  }));

testLevels({
  'a broken build among test data is no cause for a warning': build(javac(RAISED), {
    'test/data/build.xml': '<project><javac',
  }),
  'properties that are defined by each other': build([
    '<property name="a" value="${b}"/>',
    '<property name="b" value="«${a}»"/>',
    javac('${a}'),
  ]),
});
