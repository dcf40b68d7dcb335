import { protocol } from 'electron';
import { pageFile } from '../host/pages/page-files';

const SCHEME = 'tec7';
export const PAGE_URL = `${SCHEME}://app/`;

/** A scheme of our own, unlike file:, gives the page an origin that holds nothing but the page. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function servePage(): void {
  protocol.handle(SCHEME, ({ url }) => {
    const file = url.startsWith(PAGE_URL) ? pageFile(url.slice(PAGE_URL.length)) : undefined;
    return file ? new Response(file.body, { headers: file.headers }) : new Response(null, { status: 404 });
  });
}
