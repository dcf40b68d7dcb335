// Telling a program for another machine from one that is merely wrong.
import type { Assembly, Source } from '../parts/asm/assembly';
import type { Program } from '../parts/machine/machine';
import { text } from '../parts/text/language';
import { Problem } from '../parts/text/problem';
import type { Warn } from '../parts/text/warning';
import { ASSEMBLY_LANGUAGES, LANGUAGE_KINDS, type SourceLanguage } from './languages';
import { MACHINE_NAMES, MACHINE_TITLES, type MachineName } from './names';
import { assemblerFor, TOOLCHAINS, type AssembleOptions } from './toolchains';

/** Trying every assembler on a longer one would make the editor slow. */
const LONGEST_TRIED = 1 << 16;

export function assembleIn(
  language: SourceLanguage,
  sources: readonly Source[],
  options: AssembleOptions,
): Assembly {
  const assembly = TOOLCHAINS[language].assemble(sources, options);
  return sources.length === 1
    ? nameRightMachine(LANGUAGE_KINDS[language].machine, sources[0], assembly)
    : assembly;
}

/** If another machine's assembler finds next to nothing wrong, that is the first thing to say. */
export function nameRightMachine(machine: MachineName, source: Source, assembly: Assembly): Assembly {
  const errorsIn = ({ diagnostics }: Assembly): number =>
    diagnostics.filter(({ severity }) => severity === 'error').length;
  const errors = errorsIn(assembly);
  if (errors < 2 || source.text.length > LONGEST_TRIED) return assembly;
  const other = MACHINE_NAMES.find(
    (name) => name !== machine && 8 * errorsIn(assemblerFor(name).assemble([source], {})) < errors,
  );
  if (!other) return assembly;

  const [is, isNot] = [MACHINE_TITLES[other], MACHINE_TITLES[machine]];
  const [extension] = LANGUAGE_KINDS[ASSEMBLY_LANGUAGES[other]].extensions;
  const message = text(
    `this looks like a program for ${is}, not ${isNot}; its name should end in ${extension}`,
    `${isNot} ではなく ${is} のプログラムのようです。ファイル名の最後を ${extension} にしてください`,
  );
  return { diagnostics: [{ ...assembly.diagnostics[0], message }, ...assembly.diagnostics] };
}

export function readBinaryFor(
  machine: MachineName,
  bytes: Uint8Array,
  options: AssembleOptions,
  warn: Warn,
): Program {
  const program = tryBinary(machine, bytes, options, warn);
  if (!(program instanceof Problem)) return program;
  const other = MACHINE_NAMES.find(
    (name) => name !== machine && !(tryBinary(name, bytes) instanceof Problem),
  );
  if (!other) throw program;
  const [is, isNot] = [MACHINE_TITLES[other], MACHINE_TITLES[machine]];
  throw new Problem(
    text(`this is a program for ${is}, not ${isNot}`, `${isNot} ではなく ${is} のプログラムです`),
  );
}

export function tryBinary(
  machine: MachineName,
  bytes: Uint8Array,
  options: AssembleOptions = {},
  warn?: Warn,
): Program | Problem {
  try {
    return assemblerFor(machine).readBinary(bytes, options, warn);
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}
