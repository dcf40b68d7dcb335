/**
 * Each part of a machine keeps all that can change in a `state` of plain data, and a machine's state
 * is the tree of its parts' states. So a snapshot is a copy, and no part has saving code to forget.
 */
export type State = object;

type Tree = Record<string, unknown>;

/** Snapshots are never changed, so one can share with `earlier` a memory that is still the same. */
export function takeSnapshot(state: State, earlier?: State): State {
  const copy: Tree = {};
  for (const [key, value] of Object.entries(state) as [string, unknown][]) {
    const old = (earlier as Tree | undefined)?.[key];
    if (ArrayBuffer.isView(value))
      copy[key] = ArrayBuffer.isView(old) && isSame(value, old) ? old : (value as Uint8Array).slice();
    else
      copy[key] = Array.isArray(value)
        ? value.slice()
        : isTree(value)
          ? takeSnapshot(value, old as State | undefined)
          : value;
  }
  return copy;
}

/** Copies a snapshot back in place, since the parts hold on to their state objects. */
export function restoreSnapshot(state: State, snapshot: State): void {
  const target = state as Tree;
  for (const [key, saved] of Object.entries(snapshot) as [string, unknown][]) {
    const current = target[key];
    if (ArrayBuffer.isView(current)) (current as Uint8Array).set(saved as Uint8Array);
    else if (isTree(current) && isTree(saved)) restoreSnapshot(current, saved);
    else target[key] = Array.isArray(saved) ? saved.slice() : saved;
  }
}

export function isTree(value: unknown): value is Tree {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** Every array in a state is a whole number of 32-bit words, or too small to be worth sharing. */
function isSame(a: ArrayBufferView, b: ArrayBufferView): boolean {
  if (a.byteLength % 4 !== 0) return false;
  const [first, second] = [a, b].map(
    ({ buffer, byteOffset, byteLength }) => new Int32Array(buffer, byteOffset, byteLength / 4),
  );
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) return false;
  return true;
}
