import type { Args, ResultOf, Service } from '../../core/protocol/commands';
import type { UserPaths } from '../files/dialogs';
import type { EmulatorThread } from './thread';
import type { CardSource } from './worker/card-slot';

/** The card commands that need a path, which only the main thread can ask the user for. */
export class CardFiles implements Service<'cardFiles'> {
  constructor(
    private readonly emulator: EmulatorThread,
    private readonly paths: UserPaths,
  ) {}

  async insert({ source: wanted, discard }: Args<'cardFiles.insert'>): Promise<void> {
    const source = 'name' in wanted ? wanted : await this.sourceFor(wanted.kind);
    if (source) await this.emulator.call('card.insert', { source, discard });
  }

  async save({ what }: Args<'cardFiles.save'>): Promise<ResultOf<'cardFiles.save'>> {
    const { dialogs } = this.paths;
    if (!dialogs) return this.emulator.call('card.save', { what });
    const path = await (what === 'image' ? dialogs.chooseNewImage() : dialogs.chooseExportFolder());
    return path === undefined ? {} : this.emulator.call('card.save', { what, path });
  }

  private async sourceFor(kind: Args<'cardFiles.insert'>['source']['kind']): Promise<CardSource | undefined> {
    if (kind === 'none' || kind === 'demo' || kind === 'blank') return { kind };
    let path = this.paths.offered;
    if (kind === 'chosenImage') path = await this.paths.dialogs?.chooseImage();
    if (kind === 'chosenFolder') path = await this.paths.dialogs?.chooseFolder();
    return path === undefined ? undefined : { kind: 'path', path };
  }
}
