import { Board } from '../board/board';
import type { Jumper } from '../board/setup';
import type { Disk } from '../card/disk';
import { Comet } from '../comet/comet';
import { cometDesign } from '../comet/design';
import { Group22 } from '../group22/group22';
import { LIMITS } from '../limits';
import { Tec } from '../tec/tec';
import type { Design } from './design';
import type { BoardMachine } from './machine';
import type { BoardMachineName, ProcessorName } from './names';
import type { Processor } from './processor';

/** How to make a kind of computer. Its assembler is in `TOOLCHAINS`. */
export interface MachineKind<Made> {
  /** How much of its own time a program under test gets to halt in. */
  readonly patienceSeconds: number;
  /** Freshly powered and stopped, with its line brought straight out. The jumper is by default its own. */
  create(design: Design & { readonly jumper?: Jumper }, card?: Disk): Made;
}

type Catalog = Record<BoardMachineName, MachineKind<BoardMachine>> &
  Record<ProcessorName, MachineKind<Processor>>;

export const MACHINES: Readonly<Catalog> = {
  tec: {
    patienceSeconds: LIMITS.scriptPatienceSeconds,
    create: ({ revision, jumper = 'tec' }) => new Tec({ revision, jumper }),
  },
  tac: {
    patienceSeconds: LIMITS.scriptPatienceSeconds,
    create: ({ revision, jumper = 'tac' }, card) => {
      const board = new Board({ revision, jumper });
      board.tac.card.insert(card);
      return board.asTac();
    },
  },
  // These two get 50 million instructions and 73 million clocks, which is a second or two of real work.
  comet: { patienceSeconds: 5, create: ({ comet }) => new Comet(cometDesign(comet)) },
  group22: { patienceSeconds: 1, create: () => new Group22() },
};
