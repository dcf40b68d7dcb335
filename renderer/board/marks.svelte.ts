import type { ButtonName, ToggleName } from '../../core/parts/board/controls';

/** The controls that the coach is pointing at. */
export const marks = $state<{ controls: readonly (ButtonName | ToggleName)[] }>({ controls: [] });
