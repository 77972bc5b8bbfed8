const { testLevels } = require('./marks');

const RAISED = '«1.6→1.7»';
const PREFERENCES = '.settings/org.eclipse.jdt.core.prefs';
const preferences = (level) => `org.eclipse.jdt.core.compiler.source=${level}\n`;
const classpath = (jre, source = 'src') =>
  `<classpath><classpathentry kind="src" path="${source}"/>\n<classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER/org.eclipse.jdt.internal.debug.ui.launcher.StandardVMType/${jre}"/></classpath>`;
const misc = (attributes) => `<project version="4"><component name="ProjectRootManager" ${attributes}/></project>`;
const withSource = (files) => ({ ...files, 'src/A.java': true });

testLevels({
  "Eclipse's preferences, container and facet": withSource({
    [PREFERENCES]: preferences(RAISED),
    '.classpath': classpath('«J2SE-1.5→JavaSE-1.7»'),
    '.settings/org.eclipse.wst.common.project.facet.core.xml':
      '<faceted-project><installed facet="jst.java" version="«6.0→1.7»"/>\n<installed facet="wst.jsdt.web" version="1.0"/></faceted-project>',
  }),
  'a container that names one JDK': withSource({
    [PREFERENCES]: preferences(RAISED),
    '.classpath': classpath('«jdk1.6.0_45»'),
  }),
  'an Eclipse project for other folders': {
    [PREFERENCES]: preferences('1.5'),
    '.classpath': classpath('J2SE-1.5', 'tools'),
    'app/build.gradle': 'sourceCompatibility = 1.8',
    'app/src/main/java/A.java': true,
  },
  'a plug-in': withSource({
    'META-INF/MANIFEST.MF': 'Bundle-Version: 1.6\r\nBundle-RequiredExecutionEnvironment: «JavaSE-1.6→JavaSE-1.7»\r\n',
    'build.properties': `javacSource = ${RAISED}\nbin.includes = a,\\\n  javacTarget=1.5\n`,
  }),
  'several environments': withSource({
    'META-INF/MANIFEST.MF': 'Bundle-RequiredExecutionEnvironment: «JavaSE-1.6»,\n J2SE-1.5\n',
  }),
  "IntelliJ's project": withSource({
    '.idea/misc.xml': misc('languageLevel="«JDK_1_6→JDK_1_7»"\nproject-jdk-name="«1.6»"'),
    '.idea/compiler.xml': `<project><bytecodeTargetLevel target="${RAISED}">\n<module name="other" target="1.5"/></bytecodeTargetLevel></project>`,
  }),
  "IntelliJ's module": withSource({
    '.idea/misc.xml': misc('languageLevel="JDK_1_5"'),
    'a.iml': '<module><component name="NewModuleRootManager" LANGUAGE_LEVEL="«JDK_1_6→JDK_1_7»"/></module>',
  }),
  'two modules in one folder': withSource({
    '.idea/misc.xml': misc('languageLevel="«JDK_1_6→JDK_1_7»"'),
    'a.iml': '<module><content url="file://$MODULE_DIR$/src"/>\n<orderEntry type="jdk" jdkName="«1.6»"/></module>',
    'old.iml':
      '<module><component LANGUAGE_LEVEL="JDK_1_4"><content url="file://$MODULE_DIR$/old"/></component></module>',
  }),
  'a module below .idea': withSource({
    '.idea/modules/a.iml':
      '<module><component LANGUAGE_LEVEL="«JDK_1_6→JDK_1_7»"><content url="file://$MODULE_DIR$/../.."/></component></module>',
  }),
  'a JRE by its folder': withSource({ [PREFERENCES]: preferences(RAISED), '.classpath': classpath('«jre6»') }),
  'a linked folder': withSource({
    'app/.project':
      '<projectDescription><link><locationURI>PARENT-1-PROJECT_LOC/src</locationURI></link></projectDescription>',
    [`app/${PREFERENCES}`]: preferences(RAISED),
  }),
  'bnd and Maven 1': withSource({
    'bnd.bnd': `javac.source: ${RAISED}`,
    'project.xml': '<project/>',
    'project.properties': `maven.compile.target=${RAISED}`,
  }),
  'the spellings of Java 11': [
    withSource({
      'a.ipr': misc('languageLevel="«JDK_1_6→JDK_11»"'),
      '.classpath': classpath('«JavaSE-1.6→JavaSE-11»'),
    }),
    { args: ['--release', '11'] },
  ],
});
