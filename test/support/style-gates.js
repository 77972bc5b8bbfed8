/** Build files that name a formatter or Checkstyle rules. */

const pomWithPlugin = (artifactId, configuration = '') =>
  `<project><build><plugins><plugin><artifactId>${artifactId}</artifactId><configuration>${configuration}</configuration></plugin></plugins></build></project>`;

const moduleOf = ([name, properties]) =>
  `<module name="${name}">${Object.entries(properties)
    .map(([key, value]) => `<property name="${key}" value="${value}"/>`)
    .join('')}</module>`;

/** @param rules a map from the name of a rule to its properties */
function checkstyleWith(rules) {
  const modules = (isWanted) =>
    Object.entries(rules)
      .filter(([name]) => isWanted(name))
      .map(moduleOf)
      .join('');
  return `<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<module name="Checker">${modules((name) => name === 'LineLength')}<module name="TreeWalker">${modules((name) => name !== 'LineLength')}</module></module>`;
}

module.exports = { checkstyleWith, pomWithPlugin };
