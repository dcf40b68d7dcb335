#!/usr/bin/env node
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const cli = fileURLToPath(new URL('../dist/main/cli.cjs', import.meta.url));
if (existsSync(cli)) {
  createRequire(import.meta.url)(cli);
} else {
  console.error('tec7 is not built yet: run "npm run build". / 先に "npm run build" を実行してください。');
  process.exitCode = 1;
}
