/** The TeC7's two computers, and then the bare processors that students go on to. */
export const BOARD_MACHINES = ['tec', 'tac'] as const;
export const PROCESSORS = ['comet', 'group22'] as const;
export const MACHINE_NAMES = [...BOARD_MACHINES, ...PROCESSORS] as const;

export type BoardMachineName = (typeof BOARD_MACHINES)[number];
export type ProcessorName = (typeof PROCESSORS)[number];
export type MachineName = (typeof MACHINE_NAMES)[number];

export const MACHINE_TITLES: Readonly<Record<MachineName, string>> = {
  tec: 'TeC',
  tac: 'TaC',
  comet: 'COMET II',
  group22: 'Group22',
};

/** In hexadecimal. */
export const ADDRESS_DIGITS: Readonly<Record<MachineName, number>> = { tec: 2, tac: 4, comet: 4, group22: 4 };

export function isProcessor(name: MachineName): name is ProcessorName {
  return PROCESSORS.some((processor) => processor === name);
}
