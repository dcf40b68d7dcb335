import { protocol } from 'electron';
import { pageFile } from '../host/pages/page-files';

const SCHEME = 'tec7';
export const PAGE_URL = `${SCHEME}://app/`;

/** A scheme of our own, unlike file:, gives the page an origin that holds nothing but the page. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

/** Not `protocol.handle`, which would load all of Node's `fetch` while the window waits for its page. */
export function servePage(): void {
  protocol.registerBufferProtocol(SCHEME, ({ url }, respond) => {
    const file = url.startsWith(PAGE_URL) ? pageFile(url.slice(PAGE_URL.length)) : undefined;
    respond(file ? { data: file.body, headers: file.headers } : { statusCode: 404, data: Buffer.alloc(0) });
  });
}
