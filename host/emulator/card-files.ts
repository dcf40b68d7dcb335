import type { Args, ResultOf, Service } from '../../core/protocol/commands';
import type { Dialogs } from '../files/dialogs';
import type { EmulatorThread } from './thread';
import type { CardSource } from './worker/card-slot';

/** The card commands that need a path, which only the main thread can ask the user for. */
export class CardFiles implements Service<'cardFiles'> {
  constructor(
    private readonly emulator: EmulatorThread,
    private readonly dialogs: Dialogs | undefined,
  ) {}

  async insert({ source: wanted }: Args<'cardFiles.insert'>): Promise<void> {
    const source = 'name' in wanted ? wanted : await this.sourceFor(wanted.kind);
    if (source) await this.emulator.call('card.insert', { source });
  }

  async save({ what }: Args<'cardFiles.save'>): Promise<ResultOf<'cardFiles.save'>> {
    const { dialogs } = this;
    if (!dialogs) return this.emulator.call('card.save', { what });
    const path = await (what === 'image' ? dialogs.chooseNewImage() : dialogs.chooseExportFolder());
    return path === undefined ? {} : this.emulator.call('card.save', { what, path });
  }

  private async sourceFor(kind: Args<'cardFiles.insert'>['source']['kind']): Promise<CardSource | undefined> {
    if (kind === 'none' || kind === 'demo' || kind === 'blank') return { kind };
    let path = this.dialogs?.dropped;
    if (kind === 'chosenImage') path = await this.dialogs?.chooseImage();
    if (kind === 'chosenFolder') path = await this.dialogs?.chooseFolder();
    return path === undefined ? undefined : { kind: 'path', path };
  }
}
