import { StoredFormat } from '../../core/parts/text/stored-format';
import type { Args, Service } from '../../core/protocol/commands';
import { NO_ANSWERS } from '../../core/protocol/defaults';
import {
  type Answers,
  answersSchema,
  type ExerciseKey,
  isSameExercise,
  type KeptAnswer,
} from '../../core/protocol/exercises';
import { AutosavedFile, type Storage } from './autosaved-file';
import { Store } from './store';

const FORMAT = new StoredFormat('tec7-student', 1, answersSchema);

/** answers.json: the student's text and best result for each problem. They outlast the problem's set. */
export class AnswerStore extends Store<Answers> implements Service<'answers'> {
  constructor(storage: Storage) {
    const file = new AutosavedFile(storage, 'answers.json');
    super(file, file.read((bytes) => FORMAT.read(bytes)) ?? NO_ANSWERS, (answers) =>
      FORMAT.write(answers, 2),
    );
  }

  find(key: ExerciseKey): KeptAnswer | undefined {
    return this.current.answers.find((answer) => isSameExercise(answer, key));
  }

  keep(key: ExerciseKey, text: string): Promise<boolean> {
    return this.change(key, { text });
  }

  pass({ key, source, score }: Args<'answers.pass'>): Promise<boolean> {
    const { bytes, states } = this.find(key)?.best ?? score;
    const best = { bytes: Math.min(bytes, score.bytes), states: Math.min(states, score.states) };
    return this.change(key, { passed: source, best });
  }

  sign({ student }: Args<'answers.sign'>): Promise<boolean> {
    return this.set({ ...this.current, student });
  }

  private change(key: ExerciseKey, changes: Partial<KeptAnswer>): Promise<boolean> {
    const old = this.find(key);
    const others = this.current.answers.filter((answer) => answer !== old);
    return this.set({ ...this.current, answers: [...others, { ...key, ...old, ...changes }] });
  }
}
