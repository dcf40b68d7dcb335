import type { JobFiles } from '../core/tools/jobs/run-job';
import { Card } from './card/card';
import { readHeader } from './files/headers';
import { readProgram } from './files/read';

export const JOB_FILES: JobFiles = { readProgram, readHeader, openCard: (path) => Card.open(path, 'read') };
