import { isLibraryFile } from '../../core/machines/tec7/tac/cmm/library-files';
import type { Source } from '../../core/parts/asm/assembly';
import type { Diagnostic } from '../../core/parts/asm/diagnostics';
import type { LoadedProgram, SourceProgram } from '../../core/protocol/workspace';
import { checkFile, useOf } from '../../core/tools/project/check-file';
import { workbench } from '../workbench.svelte';
import { workspace } from './workspace.svelte';

/** The open folder's project, while the editor shows a file of it. */
class EditedProject {
  /** The latest of the user's own to be shown: a step into the library does not leave the project. */
  readonly document = $derived(
    [...workspace.shown.flatMap((id) => workspace.find(id) ?? []), ...workspace.documents].find(
      ({ name }) => !isLibraryFile(name),
    ),
  );
  private readonly path = $derived(this.document?.inProject ?? undefined);
  readonly view = $derived(this.path === undefined ? undefined : (workbench.project ?? undefined));
  private readonly tabs = $derived(workspace.documents.filter(({ inProject }) => inProject !== null));
  /** A tab comes before its file. */
  readonly sources = $derived<SourceProgram['sources']>(
    (this.view?.sources ?? []).map((source) => {
      const tab = this.tabs.find(({ inProject }) => inProject === source.name);
      return tab ? { name: source.name, text: tab.text, document: tab.id } : source;
    }),
  );
  private readonly texts = $derived(new Map(this.sources.map(({ name, text }) => [name, text])));
  /** Missing for a file that the build does not read. */
  readonly use = $derived(
    this.view && this.path !== undefined ? useOf(this.path, this.view.project, this.texts) : undefined,
  );

  isBuilding = $state(false);
  private failure = $state.raw<{ errors: readonly Diagnostic[]; sources: readonly Source[] }>();

  /** Those of the last build until anything is edited, and otherwise those of the file that is shown. */
  get diagnostics(): readonly Diagnostic[] {
    const { failure, texts, use } = this;
    if (failure && this.hasTexts(failure.sources)) return failure.errors;
    return use ? checkFile(use, texts) : [];
  }

  isAsIn({ runsOn, sources }: LoadedProgram): boolean {
    return runsOn === 'project' && this.hasTexts(sources);
  }

  /** Builds it and boots it. Gives the errors, or nothing if it could not even be tried. */
  async run(start: boolean): Promise<readonly Diagnostic[] | undefined> {
    workspace.typing = false;
    this.isBuilding = true;
    // The host must have the texts and the breakpoints first, and takes commands in turn.
    void workspace.flush();
    const errors = (await workbench.send('workspace.runProject', { start }))?.result;
    this.failure = errors?.length ? { errors, sources: this.sources } : undefined;
    this.isBuilding = false;
    return errors;
  }

  private hasTexts(sources: readonly Source[]): boolean {
    const { texts } = this;
    return sources.length === texts.size && sources.every(({ name, text }) => texts.get(name) === text);
  }
}

export const project = new EditedProject();
