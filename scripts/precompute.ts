// Assembling the firmware and the kernel would take a fifth of a second at every start. So the build runs each
// module named `*.precomputed.ts`, and puts what it gave in its place. Tests import the module as it is written.
import { build, type Plugin, type Rolldown } from 'vite';

export function precompute(): Plugin {
  return {
    name: 'precompute',
    load: {
      filter: { id: /\.precomputed\.ts$/ },
      handler: async (path): Promise<string> =>
        Object.entries(await exportsOf(path))
          .map(([name, value]) => `export const ${name} = ${literalOf(value)};`)
          .join('\n'),
    },
  };
}

async function exportsOf(path: string): Promise<object> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: { ssr: path, write: false, rolldownOptions: { checks: { pluginTimings: false } } },
  })) as Rolldown.RolldownOutput;
  return (await import(
    `data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`
  )) as object;
}

/** For plain data, bytes, and functions without parameters that give those. */
function literalOf(value: unknown): string {
  if (typeof value === 'function') {
    if (value.length > 0) throw new Error(`${value.name} takes arguments, so it cannot be precomputed.`);
    const result = literalOf((value as () => unknown)());
    return `/* @__PURE__ */ ((kept) => () => (kept ??= ${result}))()`;
  }
  if (value instanceof Uint8Array)
    return `Uint8Array.from(atob('${Buffer.from(value).toString('base64')}'), (byte) => byte.charCodeAt(0))`;
  if (Array.isArray(value)) return `[${value.map(literalOf).join()}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, member]) => `${JSON.stringify(key)}: ${literalOf(member)}`,
  );
  return `{${members.join()}}`;
}
