/** Gradle's version catalog, `gradle/libs.versions.toml`. */

/** From the accessor after `libs.` to what it stands for: versions, and `group:artifact:version` of libraries and plugins. */
export function readCatalog(text: string | undefined): Map<string, string[]> {
  const catalog = new Map<string, string[]>();
  if (!text) return catalog;
  type Library =
    string | { id?: string; module?: string; group?: string; name?: string; version?: string | { ref?: string } };
  type Catalog = {
    versions?: Record<string, string>;
    libraries?: Record<string, Library>;
    plugins?: Record<string, Library>;
    bundles?: Record<string, string[]>;
  };
  const accessor = (alias: string): string => alias.replace(/[-_]/g, '.');
  try {
    const {
      versions = {},
      libraries = {},
      plugins = {},
      bundles = {},
    } = (require('smol-toml') as typeof import('smol-toml')).parse(text) as Catalog;
    for (const [alias, version] of Object.entries(versions))
      catalog.set(`versions.${accessor(alias)}`, [String(version)]);
    const ofPlugins = Object.entries(plugins).map(([alias, plugin]) => [`plugins.${alias}`, plugin] as const);
    for (const [alias, library] of [...Object.entries(libraries), ...ofPlugins]) {
      const {
        id,
        module = id,
        group,
        name,
        version = '',
      } = typeof library === 'string' ? { module: library } : library;
      const pinned = typeof version === 'string' ? version : versions[version.ref ?? ''];
      catalog.set(accessor(alias), [[module ?? `${group}:${name}`, pinned].filter(Boolean).join(':')]);
    }
    for (const [alias, members] of Object.entries(bundles)) {
      catalog.set(
        `bundles.${accessor(alias)}`,
        members.flatMap((member) => catalog.get(accessor(member)) ?? []),
      );
    }
  } catch {
    // The libraries of a catalog that cannot be read are reported as missing where they matter.
  }
  return catalog;
}
