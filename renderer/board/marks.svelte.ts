import type { ControlName } from '../../core/parts/board/controls';

/** The most pressing first: only one of them is on the board at a time. */
const POINTERS = ['guidance', 'slip', 'picture'] as const;
type Pointer = (typeof POINTERS)[number];

const pointed = $state<Partial<Record<Pointer, readonly ControlName[]>>>({});

/** Marks controls on the board, for as long as the calling component is shown. */
export function pointAt(pointer: Pointer, controls: () => readonly ControlName[] | undefined): void {
  $effect(() => {
    pointed[pointer] = controls();
    return (): void => {
      delete pointed[pointer];
    };
  });
}

/** Reactive. */
export function isMarked(control: ControlName): boolean {
  return (
    POINTERS.map((pointer) => pointed[pointer])
      .find((controls) => controls?.length)
      ?.includes(control) ?? false
  );
}
