#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

if (existsSync(join(__dirname, '../dist/load-bundle.js'))) {
  require('../dist/load-bundle.js').loadBundle('catchfold').main(process.argv.slice(2));
} else {
  console.error('catchfold: not built yet; run `npm ci` in its folder');
  process.exitCode = 2;
}
