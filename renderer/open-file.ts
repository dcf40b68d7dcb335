import { PROGRAM_EXTENSIONS } from '../core/asm/extensions';
import { LIMITS } from '../core/limits';
import { text } from '../core/text/language';
import { Problem, tooLarge } from '../core/text/problem';
import { workbench } from './workbench.svelte';

const UNREADABLE = text('cannot be read; is it a folder?', '読み込めません。フォルダではありませんか');

/** Loads a file that the user has chosen or dropped. */
export async function openFile(file: File): Promise<void> {
  const refuse = (problem: Problem): void =>
    workbench.notify({ severity: 'error', message: problem.at(file.name).text });
  if (file.size > LIMITS.programFileBytes) return refuse(tooLarge(LIMITS.programFileBytes));
  const contents = await file.arrayBuffer().catch(() => undefined);
  if (contents) await workbench.send('open', { name: file.name, bytes: new Uint8Array(contents) });
  else refuse(new Problem(UNREADABLE));
}

export function chooseFile(): void {
  document.querySelector<HTMLInputElement>(`#${FILE_INPUT.id}`)?.click();
}

export const FILE_INPUT = { id: 'program-file', accept: PROGRAM_EXTENSIONS.join(',') } as const;
