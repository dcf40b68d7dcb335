import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readLesson } from '../../core/tools/learn/read-lesson';
import { ROOT } from './system';

const FOLDER = join(ROOT, 'assets/lessons');

export const LESSONS = readdirSync(FOLDER).map((name) =>
  readLesson({ name, bytes: readFileSync(join(FOLDER, name)) }),
);
