import { applyTransfers, type Contents, type Transfer } from '../../core/parts/machine/transfer';
import { Place } from '../../core/parts/machine/datapath';
import { hexCells } from '../../core/parts/text/hex';
import type { InsideView } from '../../core/tools/inside/inside';
import type { Mmu } from '../../core/tools/inside/moment';

/** The part that a place has in the present transfer. One that is `altered` changes without being sent a value. */
export type Role = 'source' | 'target' | 'altered' | undefined;

/** What the diagram shows at one transfer. A target keeps its old value until the new one has arrived. */
export class Scene {
  readonly transfer: Transfer | undefined;
  readonly contents: Contents;
  private readonly done: readonly Transfer[];

  constructor(
    readonly view: InsideView,
    index: number,
    readonly arrived: boolean,
  ) {
    const transfers = view.step?.transfers ?? [];
    this.transfer = transfers.at(index);
    this.done = transfers.slice(0, arrived ? index + 1 : index);
    this.contents = applyTransfers(view.contents, this.done);
  }

  /** Once the instruction has been decoded. */
  get mnemonic(): string {
    if (!this.done.some(({ phase }) => phase === 'decode')) return '';
    const [mnemonic] = (this.view.step?.instruction ?? '').split(' ');
    return mnemonic || '?';
  }

  get operator(): string | undefined {
    return this.transfer?.operator ?? this.done.findLast(({ operator }) => operator)?.operator;
  }

  /** It is set up through its ports. */
  get mmu(): Mmu | undefined {
    const isWritten = this.done.some(({ bus, to }) => bus === 'data' && to === Place.DEVICE);
    return isWritten ? this.view.step?.mmuAfter : this.view.mmu;
  }

  /** What is on a bus where it leaves the CPU. While the MMU translates, that is still the program's address. */
  carriedBy(bus: string): string {
    const transfer =
      this.transfer?.from === Place.MMU
        ? this.done.findLast(({ from }) => from !== Place.MMU)
        : this.transfer;
    return transfer?.bus === bus && transfer.value !== undefined
      ? hexCells([transfer.value], transfer.bits ?? 0)
      : '';
  }

  /** Empty for a place that nothing has been put in. */
  shown(place: string, bits: number): string {
    const value = this.contents.registers[place] as number | undefined;
    return value === undefined ? '' : hexCells([value], bits);
  }

  wordAt(address: number): string {
    const { cellBits, cellsPerWord } = this.view.parts;
    const cells = Array.from({ length: cellsPerWord }, (_, i) => this.contents.cells[address + i]);
    return hexCells(cells, cellBits, '');
  }

  roleOf(place: string): Role {
    const { transfer, arrived } = this;
    if (!transfer) return undefined;
    const isChanged = place in transfer.sets && (place !== Place.RIGHT || transfer.to === Place.RIGHT);
    if (arrived && transfer.to === place) return 'target';
    if (arrived && isChanged) return 'altered';
    const isOperand =
      place === transfer.addend?.place || (place === Place.RIGHT && transfer.to === Place.LEFT);
    return transfer.from === place || isOperand ? 'source' : undefined;
  }
}
