import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig, type UserConfig } from 'vite';
import { precompute } from './scripts/precompute.ts';

// On a slow computer, the report of where the time went would look to a student like a fault.
const checks = { pluginTimings: false };

// Whoever passes a bundle on must pass these on with it.
const license = { fileName: 'third-party-licenses.md' };

// The targets are those of the oldest Electron that the tests run on.
const page: UserConfig = {
  root: 'renderer',
  base: './',
  plugins: [svelte({ configFile: false, compilerOptions: { runes: true } })],
  build: {
    target: 'chrome112',
    outDir: '../dist/page',
    emptyOutDir: true,
    assetsDir: '',
    // The content security policy allows no data: URLs.
    assetsInlineLimit: 0,
    license,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: { checks },
  },
};

const library: UserConfig = {
  build: {
    target: 'es2022',
    outDir: 'dist/library',
    lib: { entry: 'core/index.ts', formats: ['es'], fileName: 'index' },
    minify: false,
    license,
    rolldownOptions: { checks },
  },
};

function nodeBundle(input: Record<string, string>, isFirst: boolean): UserConfig {
  return {
    // Left to the bundler, which sees across files, each `const enum` becomes a number. The CPUs' loops need that.
    oxc: false,
    plugins: [precompute()],
    ssr: { noExternal: true, external: ['electron', 'serialport', '@playwright/test'] },
    build: {
      ssr: true,
      target: 'node18',
      outDir: 'dist/main',
      emptyOutDir: isFirst,
      license: isFirst && license,
      rolldownOptions: {
        input,
        checks,
        // A native import() fails inside app.asar.
        output: {
          format: 'cjs',
          dynamicImportInCjs: false,
          entryFileNames: '[name].cjs',
          chunkFileNames: '[name]-[hash].cjs',
        },
      },
    },
  };
}

export default defineConfig(({ mode }): UserConfig => {
  if (mode === 'node') {
    return nodeBundle(
      {
        main: 'electron/main.ts',
        cli: 'cli/main.ts',
        worker: 'host/emulator/worker/main.ts',
        marker: 'host/marking/worker/main.ts',
      },
      true,
    );
  }
  if (mode === 'bench') return nodeBundle({ bench: 'bench/main.ts' }, false);
  // A sandboxed preload cannot require other files, so it is built alone.
  if (mode === 'preload') return nodeBundle({ preload: 'electron/preload.ts' }, false);
  return mode === 'library' ? library : page;
});
