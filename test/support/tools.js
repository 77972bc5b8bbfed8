/** The optional tools that some tests need. `.ci/run` installs all of them. */
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { hasJdk } = require('./java');

const locate = (program) => spawnSync('sh', ['-c', `command -v ${program}`], { encoding: 'utf8' }).stdout.trim();
const isOnPath = (program) => locate(program) !== '';

/** Other releases of Node: a folder that .ci/install-nodes has filled. */
const NODES = process.env.CATCHFOLD_NODES;
const RELEASES = ['18', '20', '22', '24'];
const nodeBinary = (name) => path.join(NODES ?? '', name, name === 'windows' ? 'node.exe' : 'node');
const hasNode = (name) => NODES !== undefined && fs.existsSync(nodeBinary(name));

/** Formatters and Checkstyle: a folder that .ci/install-java-tools has filled. */
const JAVA_TOOLS = process.env.CATCHFOLD_JAVA_TOOLS;

const TOOLS = {
  jdk: { isThere: hasJdk, name: 'a JDK 17 or later' },
  nodes: { isThere: RELEASES.every(hasNode), name: 'other releases of Node in CATCHFOLD_NODES' },
  wine: { isThere: hasNode('windows') && isOnPath('wine'), name: 'Wine, and node.exe in CATCHFOLD_NODES' },
  maven: { isThere: hasJdk && isOnPath('mvn'), name: 'Maven' },
  javaTools: {
    isThere: hasJdk && JAVA_TOOLS !== undefined,
    name: 'formatters and Maven plugins in CATCHFOLD_JAVA_TOOLS',
  },
  chromium: { isThere: isOnPath('chromium'), name: 'Chromium' },
  firefox: { isThere: isOnPath('firefox-esr'), name: "Debian's Firefox" },
  preCommit: { isThere: isOnPath('pre-commit'), name: 'pre-commit' },
};

/** `describe` and `test`, or their skipping forms. setup.js says what is missing, and fails under .ci/run. */
const needing = (tool) => (TOOLS[tool].isThere ? { describe, test } : { describe: describe.skip, test: test.skip });

module.exports = { JAVA_TOOLS, locate, needing, nodeBinary, TOOLS };
