/** A project that uses lib.Late, and pieces of the builds that may bring it. */
const path = require('node:path');
const { report } = require('./cli');
const { scratch } = require('./files');
const { catching } = require('./samples');

const USER = { 'src/main/java/A.java': catching(['lib.Late', 'Error'], '') };
const late = (parent) => ({ 'lib/Late.java': `package lib; public class Late extends ${parent} {}` });

/** Which version of lib.Late was seen shows in the merged header. */
const OLD = '(Error)';
const NEW = '(lib.Late | Error)';
const NONE = 'unknown-type';

function outcome(files, args = [], env = {}) {
  const folder = scratch({ ...USER, ...files });
  const home = path.join(folder, '.home');
  const { changes, skips, errors } = report(folder, args, { env: { HOME: home, ...env } });
  expect(errors).toEqual([]);
  return changes[0]?.message.replace(/.*catch |`$/g, '') ?? skips[0].reason;
}

const dependency = (artifact, version, more = '') =>
  `<dependency><groupId>org.x</groupId><artifactId>${artifact}</artifactId>${version ? `<version>${version}</version>` : ''}${more}</dependency>`;
const needs = (...list) => `<dependencies>${list.join('')}</dependencies>`;
const manages = (...list) => `<dependencyManagement>${needs(...list)}</dependencyManagement>`;
const pom = (artifact, content, version = 1) =>
  `<project><modelVersion>4.0.0</modelVersion><groupId>org.x</groupId><artifactId>${artifact}</artifactId><version>${version}</version>${content}</project>`;
const parent = (artifact) =>
  `<parent><groupId>org.x</groupId><artifactId>${artifact}</artifactId><version>1</version></parent>`;
const inMaven = (artifact, version, type, top = '.home/.m2/repository') =>
  `${top}/org/x/${artifact}/${version}/${artifact}-${version}.${type}`;

module.exports = { dependency, inMaven, late, manages, needs, NEW, NONE, OLD, outcome, parent, pom, USER };
