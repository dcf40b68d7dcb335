// Who may import whom. docs/architecture.md draws the same picture.

/** Each layer may import itself and those listed. */
const LAYERS = {
  core: ['assets'],
  host: ['core'],
  electron: ['host', 'core', 'assets'],
  cli: ['host', 'core'],
  renderer: ['core', 'assets', 'docs'],
};
/** Lowest first. */
const FLOORS = ['parts', 'machines', 'tools', 'protocol'];
const DEEPEST_FOLDER = 5;

const anyOf = (names) => `(${names.join('|')})`;
const forbid = (name, from, to, more) => ({ name, severity: 'error', from, to, ...more });
const strict = { path: '^(core|host)/' };

module.exports = {
  forbidden: [
    ...Object.entries(LAYERS).map(([layer, below]) =>
      forbid(
        `layer-${layer}`,
        { path: `^${layer}/` },
        { path: '^[a-z]+/', pathNot: `^${anyOf([layer, ...below])}/`, dependencyTypesNot: ['core'] },
      ),
    ),
    forbid('runs-without-node', { path: '^(core|renderer)/' }, { dependencyTypes: ['core'] }),
    forbid('only-electron-knows-electron', { pathNot: '^electron/' }, { path: '^node_modules/electron/' }),
    ...FLOORS.slice(0, -1).map((floor, i) =>
      forbid(`floor-${floor}`, { path: `^core/${floor}/` }, { path: `^core/${anyOf(FLOORS.slice(i + 1))}/` }),
    ),
    // A folder's own files wire its subfolders together, so nothing in a subfolder may import them.
    ...Array.from({ length: DEEPEST_FOLDER }, (_, depth) =>
      forbid(
        'imports-an-enclosing-folder',
        { path: `^((?:core|host)${'/[^/]+'.repeat(depth)})/[^/]+/` },
        { path: '^$1/[^/]+$' },
      ),
    ),
    forbid('file-circle', strict, { circular: true }),
    forbid('folder-circle', strict, { circular: true }, { scope: 'folder' }),
    forbid('unresolved', strict, { couldNotResolve: true }),
  ],
  options: {
    // Imports of types count too.
    tsPreCompilationDeps: true,
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'svelte', 'default'],
    },
  },
};
