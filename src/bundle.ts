/** What the launcher and the package's entry point take from the one bundle. */
export * as api from './index';
export { scout } from './run/scout';

const cli = () => require('./cli/main') as typeof import('./cli/main');

export const main = (args: string[]): Promise<void> => cli().main(args);

/** The command without its hold on the process, so that tests can run many in one. */
export const runCommand = (args: string[]): Promise<number> => cli().runCommand(args);
