import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { isTeachersCopy, type Sets } from '../../core/protocol/exercises';
import type { ExerciseSet } from '../../core/tools/exercises/exercise-set';
import { HAND_IN_EXTENSION, HAND_IN_FORMAT, type HandIn } from '../../core/tools/exercises/hand-in';
import { bytesOf, download } from '../files/browser-files';
import { t } from '../language';
import { ask } from '../shell/ask.svelte';
import { teaching } from '../teach/teaching.svelte';
import { workbench } from '../workbench.svelte';
import { problems } from './problems.svelte';

// Problem sets in, and hand-ins out.

const NO_NAME = text('Type your name or number.', '名前か学籍番号を入力してください。');

export async function openSet(file: File): Promise<void> {
  const { name } = file;
  const set = (
    await workbench.send('sets.read', { name, bytes: await bytesOf(file, name, LIMITS.problemFileBytes) })
  )?.result;
  if (!set) return;
  if (!isTeachersCopy(set)) {
    if (await workbench.deliver('sets.add', { set, list: 'received' })) problems.show(null);
    return;
  }
  const old = workbench.sets.value.own.find(({ id }) => id === set.id);
  const question = {
    title: text(
      `Replace "${old?.title.en}" with this file?`,
      `「${old?.title.ja}」をこのファイルの内容に置き換えますか？`,
    ),
    detail: text(
      'What you have changed here since saving the file will be lost.',
      'ファイルに保存したあとの変更は失われます。',
    ),
    answers: { replace: text('Replace', '置き換える') },
  };
  if (old && !(await ask(question))) return;
  if (await workbench.deliver('sets.add', { set, list: 'own' })) teaching.open(set.id);
}

export async function removeSet({ id, title }: ExerciseSet, list: keyof Sets): Promise<void> {
  const reply = await ask({
    title: text(`Remove "${title.en}"?`, `「${title.ja}」を削除しますか？`),
    detail:
      list === 'own'
        ? text(
            'Its problems and models are lost, unless you have saved them as a file.',
            'ファイルに保存していなければ、問題も模範解答も失われます。',
          )
        : text(
            'Your answers are kept, and are back if you open its file again.',
            '解答は残ります。問題集のファイルをもう一度開けば、元に戻ります。',
          ),
    answers: { remove: text('Remove', '削除する') },
  });
  if (reply) await workbench.deliver('sets.remove', { id, list });
}

/** Each answer is the student's present text, unless that fails and an earlier one passed. */
export async function handIn(set: ExerciseSet): Promise<void> {
  const answers: HandIn['answers'] = [];
  let passes = 0;
  for (const posed of problems.posedIn(set)) {
    const typed = problems.textFor(posed);
    if (typed !== undefined) await problems.check(posed, typed);
    const { passed } = problems.answerTo(posed.key) ?? {};
    const source = passed ?? typed;
    if (source !== undefined) answers.push({ problem: posed.exercise.id, source });
    passes += Number(passed !== undefined);
  }

  const total = set.problems.length;
  const reply = await ask({
    title: text('Your name or number', '名前か学籍番号'),
    detail: text(
      `The file will have your answers to ${answers.length} of the ${total} problems, of which ${passes} have passed. Give it to your teacher.`,
      `${total} 問のうち ${answers.length} 問の解答（合格は ${passes} 問）を、1 つのファイルにします。これを先生に提出してください。`,
    ),
    field: {
      value: workbench.answers.student,
      fault: (typed) => (typed.trim() === '' || typed.length > 200 ? NO_NAME : undefined),
    },
    answers: { save: text('Save the file', 'ファイルを保存') },
  });
  if (!reply) return;
  const student = reply.typed.trim();
  void workbench.deliver('answers.sign', { student });
  download(fileNameOf(`${student} ${t(set.title)}`, HAND_IN_EXTENSION), [
    HAND_IN_FORMAT.write({ set: set.id, student, answers }, 2),
  ]);
}

export function fileNameOf(title: string, extension: string): string {
  return (
    (title
      .replace(/[\\/:*?"<>|\p{Cc}]/gu, '_')
      .trim()
      .slice(0, 100) || 'untitled') + extension
  );
}
