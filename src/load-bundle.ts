/** Runs a bundle from dist/ with the bytecode that the build saved beside it, which spares V8 compiling it. */
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';

const loaded = new Map<string, { exports: unknown; script: vm.Script }>();

/**
 * V8 takes bytecode from a Node that is merely like the one that saved it, and then crashes. So the name of the
 * file tells the release, the system and, by its size, the build of the executable.
 */
const maker = [
  process.version,
  process.versions.v8,
  process.platform,
  process.arch,
  fs.statSync(process.execPath, { throwIfNoEntry: false })?.size,
].join('-');

/** V8's defaults suit a server that runs for days. */
const FLAGS_FOR_ONE_RUN = [
  // Inlining costs the optimizer more time than it saves.
  '--no-turbo-inlining',
  // Node would wait at the end until Prettier's WebAssembly is optimized, for nothing.
  '--wasm-tiering-budget=2000000000',
  // The heap would grow to several times what is in use.
  '--heap-growing-percent=30',
  // Node 20 would optimize much that a short run never calls again. Later releases lack this flag.
  ...(process.version.startsWith('v20.') ? ['--interrupt-budget=400000'] : []),
];

/** Bytecode holds only under the flags that it was made with. */
let flags: 'default' | 'tuned' = 'default';

const bytecodeOf = (name: string): string => path.join(__dirname, `${name}.${maker}-${flags}.cache`);

/** For the command, which has its process to itself. It comes before any bundle is loaded. */
export function tuneEngine(): void {
  // Node's own bytecode is void under other flags, so the modules behind its streams are loaded first.
  void [process.stdout, process.stderr];
  (require('node:v8') as typeof import('node:v8')).setFlagsFromString(FLAGS_FOR_ONE_RUN.join(' '));
  flags = 'tuned';
}

export function loadBundle(name: string): unknown {
  const known = loaded.get(name);
  if (known) return known.exports;
  const filename = path.join(__dirname, `${name}.js`);
  const cachedData = fs.existsSync(bytecodeOf(name)) ? fs.readFileSync(bytecodeOf(name)) : undefined;
  const source = `(function (module, exports, require, __filename, __dirname, loadBundle) {${fs.readFileSync(filename, 'latin1')}\n})`;
  const script = new vm.Script(source, { filename, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, require, filename, __dirname, loadBundle);
  loaded.set(name, { exports: module.exports, script });
  return module.exports;
}

/** For the build, once it has run the bundles so that V8 has compiled what they use. */
export function saveBytecode(): void {
  for (const [name, { script }] of loaded) fs.writeFileSync(bytecodeOf(name), script.createCachedData());
}
