import type { LinkSetting } from '../../core/machines/linking';
import { text } from '../../core/parts/text/language';
import { Problem } from '../../core/parts/text/problem';
import { IGNORE_WARNINGS, type Warn } from '../../core/parts/text/warning';
import type { ProjectFiles, ProjectView } from '../../core/protocol/workspace';
import type { SourceDocument } from './document';
import { filesToBuild, isForTac, projectIn } from './folder-project';
import { SourceFolder } from './source-folder';

const NO_PROJECT = text('No project is open.', 'プロジェクトが開かれていません。');

/** The folder that is open, if any, and the project that it holds, if any. */
export class OpenFolder {
  sources: SourceFolder | undefined;
  project: ProjectView | null = null;

  constructor(
    path: string | null,
    private readonly onProject: (project: ProjectView | null) => void,
    private readonly onTrouble: (error: unknown) => void,
  ) {
    if (path === null) return;
    try {
      this.sources = SourceFolder.at(path);
      this.project = projectIn(this.sources, IGNORE_WARNINGS);
    } catch (error) {
      onTrouble(error);
    }
  }

  get path(): string | null {
    return this.sources?.path ?? null;
  }

  replace(sources: SourceFolder | undefined, warn?: Warn): void {
    this.sources = sources;
    this.readProject(warn);
  }

  /** Looks at the disk again. */
  refresh(): void {
    try {
      this.sources?.list();
      this.readProject();
    } catch (error) {
      this.onTrouble(error);
    }
  }

  readProject(warn: Warn = IGNORE_WARNINGS): void {
    const project = this.sources ? projectIn(this.sources, warn) : null;
    if (JSON.stringify(project) === JSON.stringify(this.project)) return;
    this.project = project;
    this.onProject(project);
  }

  /** Returns the documents that have joined or left the project. */
  place(documents: readonly SourceDocument[]): SourceDocument[] {
    return documents.filter((document) => {
      const before = document.inProject;
      const place = this.project ? this.sources?.placeOf(document) : undefined;
      document.inProject = place !== undefined && isForTac(place) ? place : null;
      return document.inProject !== before;
    });
  }

  /** The one to show first. In a project that is where its kernel begins. */
  mainFile(sources: SourceFolder, setting: LinkSetting<SourceDocument>): string {
    const inKernel = this.project?.project.targets
      .at(0)
      ?.files.filter((name) => sources.files.includes(name));
    const main = inKernel?.find((name) => /(?:^|\/)(?:main|kernel)\.cmm$/i.test(name)) ?? inKernel?.at(0);
    return main ?? sources.mainFile(setting);
  }

  filesToBuild(open: readonly SourceDocument[]): ProjectFiles {
    const { project, sources } = this;
    if (!project || !sources) throw new Problem(NO_PROJECT);
    return filesToBuild(project, sources, open);
  }
}
