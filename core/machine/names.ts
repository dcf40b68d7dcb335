export const MACHINE_NAMES = ['tec', 'tac'] as const;
export type MachineName = (typeof MACHINE_NAMES)[number];
