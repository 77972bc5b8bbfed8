/** What Lombok adds to a class. It does so only where a file opts in. */
import type { Annotation, ClassDeclaration, Method, Node, Statement, Variable } from '../java/tree/nodes';
import { unitOf } from '../java/tree/walk';
import { readable } from '../source/source-error';

/** From annotation to the type of the logger's field. */
const LOGGERS = new Map([
  ['lombok.extern.slf4j.Slf4j', 'org.slf4j.Logger'],
  ['lombok.extern.slf4j.XSlf4j', 'org.slf4j.ext.XLogger'],
  ['lombok.extern.java.Log', 'java.util.logging.Logger'],
  ['lombok.extern.log4j.Log4j', 'org.apache.log4j.Logger'],
  ['lombok.extern.log4j.Log4j2', 'org.apache.logging.log4j.Logger'],
  ['lombok.extern.apachecommons.CommonsLog', 'org.apache.commons.logging.Log'],
  ['lombok.extern.jbosslog.JBossLog', 'org.jboss.logging.Logger'],
  ['lombok.extern.flogger.Flogger', 'com.google.common.flogger.FluentLogger'],
]);

/** The names that an annotation may have in full. */
function fullNamesOf({ name, text }: Annotation, at: Node): string[] {
  const written = text.replaceAll(' ', '').replace(/^@|\(.*/gs, '');
  if (written !== name) return [written];
  const { imports } = unitOf(at);
  const single = imports.find(({ form, names }) => form === 'single' && names.at(-1) === name);
  return single
    ? [single.names.join('.')]
    : imports.filter(({ form }) => form === 'on-demand').map(({ names }) => [...names, name].join('.'));
}

/** The name of the type of the logger that a class gets; empty where `lombok.config` decides. */
export function generatedLogger(declaration: ClassDeclaration): string | undefined {
  const names = declaration.modifiers.annotations.flatMap((annotation) => fullNamesOf(annotation, declaration));
  return names.includes('lombok.CustomLog') ? '' : names.map((name) => LOGGERS.get(name)).find(Boolean);
}

/** `@Cleanup` calls a method of the variable at the end of its scope. */
export const isCleanedUp = (node: Node): boolean =>
  node.kind === 'variable' && node.modifiers.annotations.some(({ name }) => name === 'Cleanup');

/** The first such variable that some statements declare themselves, and not in a nested block. */
export const cleanedUpAmong = (statements: Statement[]): Variable | undefined =>
  statements.flatMap((each) => (each.kind === 'locals' ? each.variables : [])).find(isCleanedUp);

/** The names in `@SneakyThrows(A.class)`, for each of which the body of the method gets a catch clause. */
export const sneakilyCaught = ({ modifiers }: Method): string[][] =>
  modifiers.annotations
    .filter(({ name }) => name === 'SneakyThrows')
    .flatMap(({ text }) => text.replaceAll(' ', '').match(/[^(){},=]+(?=\.class\b)/g) ?? [])
    .map((name) => name.split('.'));

/** Whether there may be more constructors or methods of a name than are written. */
export function mayGenerate(declaration: ClassDeclaration, member: string): boolean {
  const isImported = unitOf(declaration).imports.some(({ names }) => names[0] === 'lombok');
  const generators =
    member === '<init>' ? /ArgsConstructor$|^(?:StandardException|Builder|Data|Value)$/ : /^(?:Delegate|Tolerate)$/;
  const annotated = [declaration, ...((isImported && readable(() => declaration.members.all())) || [])];
  const annotations = annotated.flatMap((node) => ('modifiers' in node ? node.modifiers.annotations : []));
  return annotations.some(({ name, text }) => generators.test(name) && (isImported || text.includes('lombok')));
}
