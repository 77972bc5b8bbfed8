#!/usr/bin/env node
var loader = require('path').join(__dirname, '../dist/load-bundle.js');
var obstacle = require('./node-version.js')();
if (!obstacle && !require('fs').existsSync(loader)) obstacle = 'catchfold: not built yet; run `npm ci` in its folder';

if (obstacle) {
  console.error(obstacle);
  process.exitCode = 2;
} else {
  require(loader).tuneEngine();
  require(loader).loadBundle('catchfold').main(process.argv.slice(2));
}
