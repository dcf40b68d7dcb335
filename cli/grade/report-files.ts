import { isSameFile } from '../../host/files/read';
import { writeAtomically } from '../../host/files/write';
import { tr } from '../language';
import { UsageError } from '../usage';

export interface ReportPaths {
  readonly csv?: string;
  readonly junit?: string;
}

const KINDS = ['csv', 'junit'] as const;

export function refuseToOverwrite(paths: ReportPaths, submissions: readonly string[]): void {
  const reports = KINDS.flatMap((kind) => paths[kind] ?? []);
  if (reports.some((report) => submissions.some((submission) => isSameFile(report, submission))))
    throw new UsageError(tr('a report would overwrite a submission', '出力先が提出物と同じファイルです'));
}

export function writeReports(paths: ReportPaths, formats: Record<keyof ReportPaths, () => string>): void {
  const files = KINDS.flatMap((kind) => {
    const path = paths[kind];
    return path === undefined ? [] : { path, contents: formats[kind]() };
  });
  writeAtomically(...files);
}
