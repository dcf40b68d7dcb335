// What is done to documents as wholes. The host refuses whatever would lose text; these ask, and tell it the answer.
import {
  ASSEMBLY_LANGUAGES,
  HEADER_EXTENSION,
  isHeader,
  LANGUAGE_KINDS,
} from '../../core/machines/languages';
import { isProcessor, type MachineName } from '../../core/machines/names';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import { text } from '../../core/parts/text/language';
import type { Args } from '../../core/protocol/commands';
import type { DocumentView } from '../../core/protocol/workspace';
import { download } from '../files/browser-files';
import { layout } from '../layout/layout.svelte';
import { chooseMachine } from '../processor/actions';
import { ask } from '../shell/ask.svelte';
import { workbench } from '../workbench.svelte';
import { program } from './program.svelte';
import { project } from './project.svelte';
import { workspace } from './workspace.svelte';

const NOTHING_TO_LINK = text(
  'No other open file, and no one file of the folder, defines a label that this program lacks.',
  '足りないラベルを定義しているファイルが見つからないか、フォルダに複数あって決められません。使いたいファイルを開いてから、もう一度試してください。',
);

/** Shows a file in the editor, and loads it if it assembles. A TaC has nothing else to run, so it starts. */
export async function openDocument(
  source: Args<'workspace.open'>,
  loads = true,
  beforeLoading?: () => void,
): Promise<void> {
  void workspace.flush();
  const loadedBefore = workbench.loaded;
  if (!show((await workbench.send('workspace.open', source))?.result)) return;
  beforeLoading?.();
  // The text shows before the host has stored it, and a quick user may have begun to run it meanwhile.
  if (program.isLoading || (program.loaded && program.loaded !== loadedBefore)) return;
  // Running a hosted program may write to the card, which opening a file must not do.
  if (loads && !project.view && !isHeader(workspace.active?.name ?? ''))
    program.load(program.machine === 'tac' && !program.hosted);
}

export async function openFolder(source: Args<'workspace.openFolder'>): Promise<void> {
  void workspace.flush();
  show((await workbench.send('workspace.openFolder', source))?.result);
}

export async function newDocument(
  machine: MachineName,
  language = ASSEMBLY_LANGUAGES[machine],
): Promise<void> {
  const { template } = TOOLCHAINS[language];
  const name = `untitled${LANGUAGE_KINDS[language].extensions[0]}`;
  await openDocument({ kind: 'contents', name, bytes: new TextEncoder().encode(template) }, false);
  if (isProcessor(machine) || workbench.processor) chooseMachine(isProcessor(machine) ? machine : null);
  const { active } = workspace;
  const lines = template.split('\n');
  const blank = lines.findIndex((line) => /^\s+$/.test(line));
  if (active) requestAnimationFrame(() => void workspace.goTo(active.id, blank + 1, lines[blank].length));
}

export async function newHeader(): Promise<void> {
  await openDocument({
    kind: 'contents',
    name: `untitled${HEADER_EXTENSION}`,
    bytes: new TextEncoder().encode('#pragma once\n\n'),
  });
  const { active } = workspace;
  if (active) requestAnimationFrame(() => void workspace.goTo(active.id, Infinity));
}

export async function save(elsewhere = false): Promise<void> {
  await workspace.flush();
  if (workspace.active) await saveDocument(workspace.active, { elsewhere, asUtf8: false, overwrite: null });
}

/** For when the host cannot be reached. */
export function downloadDocument({ name, text }: DocumentView): void {
  download(name.replace(/.*\//, ''), [text]);
}

export async function closeDocument(id: string): Promise<void> {
  await workspace.flush();
  const closed = await workbench.send('workspace.close', { id, discard: null });
  const document = workspace.find(id);
  if (closed?.result !== false || !document) return;

  const reply = await ask({
    title: text(`Save the changes to ${document.name}?`, `${document.name} の変更を保存しますか？`),
    answers: { save: text('Save', '保存する'), discard: text('Discard', '破棄する') },
  });
  if (!reply) return;
  if (reply.answer === 'save')
    await saveDocument(document, { elsewhere: false, asUtf8: false, overwrite: null });
  await workbench.send('workspace.close', {
    id,
    discard: reply.answer === 'discard' ? document.version : null,
  });
}

export async function reloadDocument({ id, name }: DocumentView): Promise<void> {
  await workspace.flush();
  const discard = workspace.find(id)?.version ?? '';
  const reply = await ask({
    title: text(`Give up your changes to ${name}?`, `${name} への自分の変更を破棄しますか？`),
    detail: text(
      'To keep both, cancel and use Save as.',
      '両方を残すには、キャンセルして「名前を付けて保存」を使います。',
    ),
    answers: { reload: text('Reload', '開き直す') },
  });
  if (reply) await workbench.send('workspace.reload', { id, discard });
}

export async function linkNeeded(): Promise<void> {
  void workspace.flush();
  const linked = program.main && (await workbench.send('workspace.linkNeeded', { id: program.main.id }));
  if (linked?.result === 0) workbench.notify({ severity: 'info', message: NOTHING_TO_LINK });
}

function show(id: string | null | undefined): boolean {
  if (!id) return false;
  workspace.select(id);
  layout.goTo('program');
  return true;
}

async function saveDocument(
  document: DocumentView,
  manner: Omit<Args<'workspace.save'>, 'id'>,
): Promise<void> {
  const { id, name } = document;
  const result = (await workbench.send('workspace.save', { id, ...manner }))?.result;
  if (!result && !workbench.connected) downloadDocument(document);
  if (result?.outcome === 'download') download(result.file.name, [result.file.bytes]);
  if (result?.outcome === 'unencodable') {
    const reply = await ask({
      title: result.reason,
      answers: { utf8: text('Save as UTF-8', 'UTF-8 で保存する') },
    });
    if (reply) await saveDocument(document, { ...manner, asUtf8: true });
  }
  if (result?.outcome === 'conflict') {
    const reply = await ask({
      title: text(`Another program has changed ${name}`, `ほかのプログラムが ${name} を変更しました`),
      detail: text('Overwriting it loses that change.', '上書きすると、その変更は失われます。'),
      answers: {
        elsewhere: text('Save as…', '名前を付けて保存…'),
        overwrite: text('Overwrite', '上書きする'),
      },
    });
    if (reply?.answer === 'elsewhere') await saveDocument(document, { ...manner, elsewhere: true });
    if (reply?.answer === 'overwrite')
      await saveDocument(document, { ...manner, overwrite: result.conflict });
  }
}
