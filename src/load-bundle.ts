/** Runs a bundle from dist/ with the bytecode that the build saved beside it, which spares V8 compiling it. */
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';

const loaded = new Map<string, { exports: unknown; script: vm.Script }>();

export function loadBundle(name: string): unknown {
  const known = loaded.get(name);
  if (known) return known.exports;
  const filename = path.join(__dirname, `${name}.js`);
  // V8 ignores bytecode from another version of itself.
  const cachedData = fs.existsSync(`${filename}.cache`) ? fs.readFileSync(`${filename}.cache`) : undefined;
  const source = `(function (module, exports, require, __filename, __dirname, loadBundle) {${fs.readFileSync(filename, 'latin1')}\n})`;
  const script = new vm.Script(source, { filename, cachedData });
  const module = { exports: {} };
  script.runInThisContext()(module, module.exports, require, filename, __dirname, loadBundle);
  loaded.set(name, { exports: module.exports, script });
  return module.exports;
}

/** For the build, once it has run the bundles so that V8 has compiled what they use. */
export function saveBytecode(): void {
  for (const [name, { script }] of loaded)
    fs.writeFileSync(path.join(__dirname, `${name}.js.cache`), script.createCachedData());
}
