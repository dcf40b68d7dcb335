/**
 * Each part of a machine keeps all that can change in a `state` of plain data, and a machine's state
 * is the tree of its parts' states. So a snapshot is a copy, and no part has saving code to forget.
 */
export type State = object;

export function takeSnapshot(state: State): State {
  return structuredClone(state);
}

/** Copies a snapshot back in place, since the parts hold on to their state objects. */
export function restoreSnapshot(state: State, snapshot: State): void {
  const target = state as Record<string, unknown>;
  for (const [key, saved] of Object.entries(snapshot) as [string, unknown][]) {
    const current = target[key];
    if (ArrayBuffer.isView(current)) (current as Uint8Array).set(saved as Uint8Array);
    else if (isRecord(current) && isRecord(saved)) restoreSnapshot(current, saved);
    else target[key] = structuredClone(saved);
  }
}

function isRecord(value: unknown): value is State {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
