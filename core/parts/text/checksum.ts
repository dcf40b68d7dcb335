/** FNV-1a. It catches damage, not forgery. */
export function checksum(bytes: Uint8Array, soFar = 0x811c9dc5): number {
  let hash = soFar;
  for (let i = 0; i < bytes.length; i++) hash = Math.imul(hash ^ bytes[i], 0x01000193);
  return hash >>> 0;
}
