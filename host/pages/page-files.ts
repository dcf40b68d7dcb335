import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { builtPath } from '../files/build-layout';

const CONTENT_TYPES: Readonly<Record<string, string | undefined>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.woff2': 'font/woff2',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // xterm.js builds its style sheets at run time.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self'",
  "connect-src 'self'",
  "font-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export interface PageFile {
  readonly body: Buffer;
  readonly headers: Record<string, string>;
}

/** One of the built page's files. The name is only ever compared, so no path can lead elsewhere. */
export function pageFile(requested: string): PageFile | undefined {
  const folder = builtPath('page');
  const name = readdirSync(folder).find((candidate) => candidate === (requested || 'index.html'));
  const contentType = name && CONTENT_TYPES[extname(name)];
  if (!name || !contentType) return undefined;
  return {
    body: readFileSync(join(folder, name)),
    headers: {
      'Content-Type': contentType,
      'Content-Security-Policy': CONTENT_SECURITY_POLICY,
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
      'Referrer-Policy': 'no-referrer',
      'Cache-Control': 'no-store',
    },
  };
}
