/** What the launcher, the package's entry point and the workers each take from the one bundle. */
export * as api from './index';
export { screenShare } from './run/workers';

export const main = (args: string[]): Promise<void> =>
  (require('./cli/main') as typeof import('./cli/main')).main(args);
