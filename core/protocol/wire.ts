/** JSON that also carries bytes, for the WebSocket. Electron's IPC needs no such help. */

const BYTES_KEY = '$bytes';
/** Keeps the arguments of `fromCharCode` within what engines allow. */
const CHUNK = 0x2000;

export function toWire(message: unknown): string {
  return JSON.stringify(message, function (this: Record<string, unknown>, key: string, value: unknown) {
    // A Node Buffer has turned itself into something else by now, so look at the original.
    const original = this[key];
    return original instanceof Uint8Array ? { [BYTES_KEY]: toBase64(original) } : value;
  });
}

export function fromWire(json: string): unknown {
  return JSON.parse(json, (_, value: unknown) => {
    const base64 = typeof value === 'object' && value !== null && BYTES_KEY in value && value[BYTES_KEY];
    return typeof base64 === 'string' ? fromBase64(base64) : value;
  });
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += CHUNK)
    binary += String.fromCharCode(...bytes.subarray(i, i + CHUNK));
  return btoa(binary);
}

function fromBase64(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < binary.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}
