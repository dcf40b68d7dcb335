import type { Args, PageId, Service } from '../../core/protocol/commands';
import type { HostEvent } from '../../core/protocol/events';
import type { ClassMarks } from '../../core/tools/marking/class-marks';
import { MarkingThreads } from './threads';

/** Marks one class at a time for each page, and keeps nothing. */
export class MarkingService implements Service<'marking'> {
  private readonly running = new Map<PageId, MarkingThreads>();

  constructor(private readonly emit: (event: HostEvent, page: PageId) => void) {}

  async start({ set, files }: Args<'marking.start'>, page: PageId): Promise<ClassMarks | null> {
    void this.cancel({}, page);
    const threads = new MarkingThreads(set);
    this.running.set(page, threads);
    try {
      return await threads.mark(await threads.gather(files), (data) =>
        this.emit({ name: 'marking', data }, page),
      );
    } catch (error) {
      if (threads.isStopped) return null;
      throw error;
    } finally {
      if (this.running.get(page) === threads) this.running.delete(page);
      await threads.stop();
    }
  }

  async cancel(_: Args<'marking.cancel'>, page: PageId): Promise<void> {
    await this.running.get(page)?.stop();
  }

  async close(): Promise<void> {
    await Promise.all([...this.running.values()].map((threads) => threads.stop()));
  }
}
