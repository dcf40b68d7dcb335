import type { Source } from '../../core/parts/asm/assembly';

/** A tune's table that the coach has been given, in place of the editor's program. */
export const coached = $state<{ tune?: Source }>({});
