import type { Revision } from '../../../parts/board/setup';
import type { TacCpu, TacWiring } from './common/cpu';
import { TacPanel, type TacPanelWiring } from './common/panel';
import type { TacPorts } from './common/ports';
import type { Protection } from './common/protection';
import { BaseLimit } from './v1/base-limit';
import { V1Cpu } from './v1/cpu';
import { V1, V1_VGA, type V1Design } from './v1/design';
import { V1Panel, VgaPanel } from './v1/panel';
import { Ver10Cpu } from './ver10/cpu';
import { Mmu } from './ver10/units/mmu';

type Surroundings = Omit<TacWiring & TacPanelWiring, 'ports' | 'console' | 'cpu'>;

/** The parts that a revision has of its own. The devices are the same on all. */
export interface TacParts {
  /** The requests that are exceptions. The older CPU enters its own without latching them. */
  readonly exceptions: number;
  readonly referenceAfterReset: number;
  readonly leaksSpiStatus: boolean;
  assemble(
    surroundings: Surroundings,
    portsWith: (protection: Protection) => TacPorts,
  ): { cpu: TacCpu; panel: TacPanel; ports: TacPorts };
}

const VER10: TacParts = {
  exceptions: 0xfc00,
  referenceAfterReset: 0x80,
  leaksSpiStatus: true,
  assemble: (surroundings, portsWith) => {
    const mmu = new Mmu(surroundings.interrupts);
    const ports = portsWith(mmu);
    const cpu = new Ver10Cpu({ ...surroundings, ports, console: (): TacPanel => panel }, mmu);
    const panel = new TacPanel({ ...surroundings, cpu });
    return { cpu, panel, ports };
  },
};

function older(
  design: V1Design,
  Panel: typeof V1Panel | typeof VgaPanel,
  referenceAfterReset: number,
): TacParts {
  return {
    exceptions: 0,
    referenceAfterReset,
    leaksSpiStatus: false,
    assemble: (surroundings, portsWith) => {
      const unit = new BaseLimit(surroundings.memory, design.hasRomSwitch);
      const ports = portsWith(unit);
      const cpu = new V1Cpu({ ...surroundings, ports, console: (): TacPanel => panel }, unit, design);
      const panel: TacPanel = new Panel({ ...surroundings, cpu });
      return { cpu, panel, ports };
    },
  };
}

export const TAC_PARTS: Readonly<Record<Revision, TacParts>> = {
  'v1-vga': older(V1_VGA, VgaPanel, 0),
  v1: older(V1, V1Panel, 0x80),
  v2: VER10,
  v3: VER10,
};
