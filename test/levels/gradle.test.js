const { testLevels } = require('./marks');

const RAISED = '«1.6→1.7»';
const script = (...lines) => ({ 'build.gradle': lines.join('\n') });
const kotlin = (...lines) => ({ 'build.gradle.kts': lines.join('\n') });
/** A build whose project `a` has the change. */
const multi = (top, own, more) => ({
  'settings.gradle': "include 'a', 'b'",
  'build.gradle': top,
  ...(own === undefined ? {} : { 'a/build.gradle': own }),
  'a/src/main/java/A.java': true,
  ...more,
});

describe('text is not code', () =>
  testLevels({
    'a message': script(`sourceCompatibility = ${RAISED}`, 'println "sourceCompatibility 1.5 is gone"'),
    'a long string with a glob': script(
      'description = """',
      '  src/*.java',
      'sourceCompatibility = 1.4',
      '"""',
      `sourceCompatibility = ${RAISED}`,
    ),
    'a slashy string with a quote': script(
      "def pattern = ~/it's \\/* odd/",
      `sourceCompatibility = ${RAISED}`,
      'def half = 4 / 2 // */',
    ),
    'a string in a template': script('def name = "a${list.join("/*")}"', `sourceCompatibility = ${RAISED}`),
    comments: script('/* sourceCompatibility = 1.4 */', `sourceCompatibility = /* 1.5 */ ${RAISED} // 1.6`),
    "Kotlin's nested comments": kotlin(
      '/* /* */ java.sourceCompatibility = JavaVersion.VERSION_1_5 */',
      'java.sourceCompatibility = JavaVersion.«VERSION_1_6→VERSION_1_7»',
    ),
  }));

describe('each spelling is raised', () =>
  testLevels({
    'a chain': script(`sourceCompatibility = targetCompatibility = '${RAISED}'`),
    'one from the other': script(`java { sourceCompatibility = ${RAISED}; targetCompatibility = sourceCompatibility }`),
    calls: script(`sourceCompatibility(JavaVersion.toVersion('${RAISED}'))`, `setTargetCompatibility("${RAISED}")`),
    'a block in the next line': script('java', '{', '  sourceCompatibility =', `    ${RAISED}`, '}'),
    'a release': kotlin('tasks.withType<JavaCompile>().configureEach {', 'options.release.set(«6→7»)', '}'),
    'a toolchain': script('java.toolchain.languageVersion = JavaLanguageVersion.of(«6→7»)'),
    arguments: script(`compileJava.options.compilerArgs += ['-source', '${RAISED}']`),
    'a variable': script(
      `def level = '${RAISED}'`,
      'sourceCompatibility = "$level"',
      'jar.manifest.attributes(Jdk: level)',
    ),
    'a key of a map': script(
      `ext.jdk = [version: '${RAISED}']`,
      "version = '1.0'",
      'java.sourceCompatibility = jdk.version',
    ),
    'an extra in Kotlin': kotlin(
      `val level by extra("${RAISED}")`,
      'java { sourceCompatibility = JavaVersion.toVersion(level) }',
    ),
    'a property': {
      ...script("sourceCompatibility = project.property('level')"),
      'gradle.properties': `level ${RAISED}`,
    },
    'a variable of one block': kotlin(
      `java { val v = "${RAISED}"; sourceCompatibility = JavaVersion.toVersion(v) }`,
      'tasks.test { val v = "1.5" }',
    ),
    "Kotlin's if": kotlin(
      'java.sourceCompatibility = if (isNew) JavaVersion.VERSION_17 else JavaVersion.«VERSION_1_6→VERSION_1_7»',
    ),
    'a constant in buildSrc': {
      ...kotlin('java.sourceCompatibility = Versions.java'),
      'buildSrc/src/main/kotlin/Versions.kt': 'object Versions { val java = JavaVersion.«VERSION_1_6→VERSION_1_7» }',
    },
    'a variable among arguments': script(
      "def least = '«6→7»'",
      "compileJava { options.compilerArgs += ['--release', least, '-Xlint'] }",
    ),
    'both sides of a choice': script(`sourceCompatibility = hasProperty('new') ? '1.8' : '${RAISED}'`),
    "Android's options": script(
      'android { compileOptions {',
      'sourceCompatibility JavaVersion.«VERSION_1_6→VERSION_1_7»',
      '} }',
    ),
  }));

describe('what governs a project', () =>
  testLevels({
    'subprojects, where only the tests override it': multi(
      `subprojects { java.sourceCompatibility = ${RAISED} }`,
      'compileTestJava { sourceCompatibility = 1.8 }',
    ),
    'a task that overrides the project': script(
      'sourceCompatibility = 1.5',
      `compileJava { sourceCompatibility = ${RAISED} }`,
      'compileTestJava.sourceCompatibility = 1.5',
    ),
    'the task for the tests': {
      ...kotlin(
        'java.sourceCompatibility = JavaVersion.VERSION_1_8',
        `tasks.named<JavaCompile>("compileTestJava") { sourceCompatibility = "${RAISED}" }`,
      ),
      'src/test/java/A.java': true,
    },
    'a task that is chosen by name and type': script(
      `sourceCompatibility = ${RAISED}`,
      "tasks.named('compileTestJava', JavaCompile) { sourceCompatibility = '1.8' }",
      "tasks.named('compileJava9Java', JavaCompile) { options.release = 9 }",
    ),
    'lists of tasks': script(
      `[compileJava, compileGroovy].each { it.sourceCompatibility = ${RAISED} }`,
      '[compileTestJava]*.sourceCompatibility = 1.5',
      'configure(compileTestJava) { targetCompatibility = 1.5 }',
    ),
    'a plugin that is not applied': {
      ...script("plugins { id 'old' apply false }", 'sourceCompatibility = 1.8'),
      'b/build.gradle': "plugins { id 'old' }",
      'buildSrc/src/main/groovy/old.gradle': 'sourceCompatibility = 1.6',
    },
    'the target of a project that shares the source level': [
      multi(`subprojects { sourceCompatibility = ${RAISED} }`, '', {
        'b/build.gradle': `targetCompatibility = ${RAISED}`,
        'b/src/main/java/B.java': 'class B {}',
      }),
      { isOnlyRaised: true },
    ],
    'its own level, over that of all': multi('allprojects { sourceCompatibility = 1.5 }', 'sourceCompatibility = 1.8'),
    'what is set after it is evaluated': multi(
      `subprojects { p -> p.afterEvaluate { p.sourceCompatibility = ${RAISED} } }`,
      'sourceCompatibility = 1.8',
    ),
    'a block for it, with no script of its own': multi(
      `sourceCompatibility = 1.5\nproject(':a') { sourceCompatibility = ${RAISED} }\nproject(':b') { sourceCompatibility = 1.5 }`,
    ),
    'a list of projects': multi(`configure([project(':a'), project(':b')]) { sourceCompatibility = ${RAISED} }`, ''),
    "a variable of the root's": multi(
      `ext { sourceCompatibility = ${RAISED} }`,
      'sourceCompatibility = rootProject.ext.sourceCompatibility',
    ),
    'a convention plugin': multi('', "plugins { id 'own' }", {
      'b/build.gradle': "plugins { id 'other' }",
      'buildSrc/src/main/groovy/own.gradle': "plugins { id 'base-java' }",
      'buildSrc/src/main/groovy/base-java.gradle': `java { sourceCompatibility = ${RAISED} }`,
      'buildSrc/src/main/groovy/other.gradle': 'java { sourceCompatibility = 1.5 }',
    }),
    'a convention plugin of an included build': multi("subprojects { apply plugin: 'x.own' }", '', {
      'settings.gradle': "includeBuild 'logic'\ninclude 'a'",
      'logic/settings.gradle.kts': '',
      'logic/src/main/kotlin/x.own.gradle.kts': 'java.sourceCompatibility = JavaVersion.«VERSION_1_6→VERSION_1_7»',
    }),
    'a renamed script': multi('', undefined, {
      'settings.gradle': "include 'a'\nrootProject.children.each { it.buildFileName = it.name + '.gradle' }",
      'a/a.gradle': `sourceCompatibility = ${RAISED}`,
    }),
    'another project that takes in the folder': multi('', 'sourceCompatibility = 1.8', {
      'b/build.gradle': `sourceSets.main.java.srcDir '../a/src/main/java'\nsourceCompatibility = ${RAISED}`,
    }),
    'folders of its own choice': {
      ...script("sourceSets { main { java { srcDirs = ['code'] } } }", `compileJava.sourceCompatibility = ${RAISED}`),
      'code/A.java': true,
    },
  }));

describe('what is in doubt, or serves something else, is named', () =>
  testLevels({
    'a condition': script('sourceCompatibility = 1.8', "if (hasProperty('old')) sourceCompatibility = «1.6»"),
    'a computed list of projects': multi(
      "configure(subprojects.findAll { it.name != 'b' }) { sourceCompatibility = «1.6» }",
      '',
    ),
    'a task of its own': script(
      `sourceCompatibility = ${RAISED}`,
      'task old(type: JavaCompile) {',
      'sourceCompatibility = «1.5»',
      '}',
    ),
    'a plugin that is a class': multi('«»', undefined, {
      'buildSrc/src/main/groovy/Own.groovy':
        'class Own implements Plugin<Project> {\n void apply(Project p) { p.sourceCompatibility = «1.6» } }',
    }),
    'a script that is applied by a computed name': {
      ...script('sourceCompatibility = 1.8', 'apply from: chosen()'),
      'gradle/old.gradle': 'sourceCompatibility = «1.6»',
    },
    'a project that depends on it': multi('', `sourceCompatibility = ${RAISED}`, {
      'b/build.gradle': "dependencies { implementation project(':a') }\nsourceCompatibility = «1.6»",
    }),
    "a library's version": script(
      "ext.jdk = '«1.6»'",
      'sourceCompatibility = jdk',
      'dependencies { compile "g:lib:$jdk" }',
    ),
    "the project's version": script("version = '«1.6»'", 'sourceCompatibility = version'),
    'projects in a variable': multi("def old = [project(':b')]\nconfigure(old) { sourceCompatibility = «1.6» }", ''),
    'a function and a closure': multi(
      'def age(p) { p.sourceCompatibility = «1.6» }\next.old = { targetCompatibility = «1.6» }',
      'targetCompatibility = 1.8',
    ),
    'a build beside its projects': {
      'master/settings.gradle': "includeFlat 'core'",
      'master/build.gradle': 'subprojects { sourceCompatibility = «1.6» }',
      'core/src/main/java/A.java': true,
    },
    'a use in the middle of a chain': script(
      "def jdk = '«1.6»'",
      'sourceCompatibility = jdk',
      'dependencies { compile("g:lib:$jdk").exclude(module: "x") }',
    ),
    'a classifier made of the level': script(
      'sourceCompatibility = «1.6»',
      'jar { classifier = "jdk$sourceCompatibility" }',
    ),
    'a version in a manifest': script(
      "def v = '«1.6»'",
      'sourceCompatibility = v',
      "jar.manifest { attributes 'Implementation-Version': v }",
    ),
    'an installed JDK': script(`sourceCompatibility = ${RAISED}`, "idea.project { jdkName = '«1.6»' }"),
    'variables that double at each step': script(
      "ext.v0 = '1.6'",
      ...Array.from({ length: 40 }, (_, i) => `ext.v${i + 1} = a ? ${i === 34 ? '«»' : ''}v${i} : v${i}`),
      'sourceCompatibility = v40',
    ),
    'a value from outside': script('sourceCompatibility = «System.getenv().LEVEL»'),
    'no level': script("«»apply plugin: 'java'"),
  }));

describe('other tools', () =>
  testLevels({
    "Kotlin's language version": kotlin(
      'java { sourceCompatibility = JavaVersion.VERSION_17 }',
      'tasks.withType<KotlinCompile> { kotlinOptions { languageVersion = "1.6" } }',
    ),
    "Kotlin's target": script(
      `sourceCompatibility = ${RAISED}`,
      'compileKotlin { kotlinOptions { jvmTarget = "«1.6»" } }',
    ),
    "Kotlin's target on the way to 8": [
      script('sourceCompatibility = «1.6→1.8»', 'compileKotlin.kotlinOptions.jvmTarget = "«1.6→1.8»"'),
      { args: ['--release', '8'] },
    ],
    'javadoc and PMD': script(
      `sourceCompatibility = ${RAISED}`,
      `javadoc { source = sourceSets.main.allJava; options.source = '${RAISED}' }`,
      "pmd { toolVersion = '5.0'; targetJdk = «1.6» }",
    ),
    'animal-sniffer': script(
      `sourceCompatibility = ${RAISED}`,
      "dependencies { signature 'org.codehaus.mojo.signature:«java16:1.1→java17:1.0»@signature' }",
    ),
    'a task of Ant': script('sourceCompatibility = 1.8', "ant.javac(srcdir: 'src', source: '«1.5»')"),
    'a level from the catalog': {
      ...kotlin('java.sourceCompatibility = JavaVersion.toVersion(libs.versions.java.get())'),
      'gradle/libs.versions.toml': '[versions]\njava = "17"',
    },
    "the default of Android's plugin": script('android { compileSdkVersion 28 }'),
  }));
