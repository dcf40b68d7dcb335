import type { Jumper } from '../parts/board/setup';
import type { Disk } from '../parts/card/disk';
import type { BoardMachine } from '../parts/machine/machine';
import type { Processor } from '../parts/machine/processor';
import { LIMITS } from '../parts/text/limits';
import { Comet } from './comet/comet';
import { cometDesign } from './comet/isa/design';
import type { CometPicture } from './comet/picture';
import type { Design } from './design';
import { Group22 } from './group22/group22';
import type { PipelinePicture } from './group22/picture';
import type { BoardMachineName, ProcessorName } from './names';
import { Board } from './tec7/board';
import type { TacPicture } from './tec7/tac/inspector';
import { Tec } from './tec7/tec/tec';

/** How to make a kind of computer. Its languages are in `languages.ts`. */
export interface MachineKind<Made> {
  /** How much of its own time a program under test gets to halt in. */
  readonly patienceSeconds: number;
  /** Freshly powered and stopped, with its line brought straight out. The jumper is by default its own. */
  create(design: Design & { readonly jumper?: Jumper }, card?: Disk): Made;
}

/** What each machine's own view draws, told apart by `kind`. */
export type MachinePicture = TacPicture | CometPicture | PipelinePicture;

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
