// This must run on any Node, so it keeps to old syntax.
var needed = require('../package.json').engines.node.replace('>=', '');

/** What to tell the user if this Node is too old. */
module.exports = function () {
  var own = process.versions.node.split('.');
  var least = needed.split('.');
  var isTooOld = (own[0] - least[0] || own[1] - least[1]) < 0;
  return isTooOld ? 'catchfold: needs Node ' + needed + ' or later, and this is ' + process.versions.node : undefined;
};
