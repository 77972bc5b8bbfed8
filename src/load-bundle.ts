/** Runs a bundle from dist/ with the bytecode that the build saved beside it, which spares V8 compiling it. */
import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';
import { crc32 } from 'node:zlib';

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
  v8.setFlagsFromString(FLAGS_FOR_ONE_RUN.join(' '));
  flags = 'tuned';
}

/** A cache starts with a checksum of the rest, as V8 runs damaged bytecode unchecked and crashes. */
const CHECKSUM_BYTES = 4;

/** Nothing if the cache is missing, unreadable or damaged. V8 then compiles the bundle. */
function savedBytecode(name: string): Buffer | undefined {
  try {
    const cache = fs.readFileSync(bytecodeOf(name));
    const bytecode = cache.subarray(CHECKSUM_BYTES);
    return bytecode.length > 0 && cache.readUInt32LE() === crc32(bytecode) ? bytecode : undefined;
  } catch {
    return undefined;
  }
}

export function loadBundle(name: string): unknown {
  const known = loaded.get(name);
  if (known) return known.exports;
  const filename = path.join(__dirname, `${name}.js`);
  const source = `(function (module, exports, require, __filename, __dirname, loadBundle) {${fs.readFileSync(filename, 'latin1')}\n})`;
  const script = new vm.Script(source, { filename, cachedData: savedBytecode(name) });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, require, filename, __dirname, loadBundle);
  loaded.set(name, { exports: module.exports, script });
  return module.exports;
}

/** For the build, once it has run the bundles so that V8 has compiled what they use. */
export function saveBytecode(): void {
  for (const [name, { script }] of loaded) {
    const bytecode = script.createCachedData();
    const checksum = Buffer.alloc(CHECKSUM_BYTES);
    checksum.writeUInt32LE(crc32(bytecode));
    fs.writeFileSync(bytecodeOf(name), Buffer.concat([checksum, bytecode]));
  }
}
